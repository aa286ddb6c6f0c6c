<!-- @component Shows the dashboard to the operator, and the sign-in page to anyone else, at whatever address they came for. -->
<script lang="ts">
  import { untrack } from "svelte"
  import { api } from "../data/api.ts"
  import { isTurnedAway, Live } from "../data/Live.svelte.ts"
  import Button from "../ui/Button.svelte"
  import ProblemNotice from "../ui/ProblemNotice.svelte"
  import App from "./App.svelte"
  import SignIn from "./SignIn.svelte"

  const session = new Live(() => () => api.session(), 60_000)

  // A session can end while a page is open, and that page is the first to hear.
  const isRefused = $derived(isTurnedAway())
  $effect(() => {
    if (isRefused) untrack(() => session.refresh())
  })
</script>

{#if session.problem?.code === "unauthorized"}
  <SignIn onsuccess={() => session.refresh()} />
{:else if session.value}
  <App session={session.value} />
{:else if session.problem}
  <main>
    <ProblemNotice title="The dashboard could not start" problem={session.problem}>
      {#snippet action()}<Button onclick={() => session.refresh()}>Try again</Button>{/snippet}
    </ProblemNotice>
  </main>
{/if}

<style>
  main {
    max-width: 36rem;
    margin: 14vh auto 0;
    padding: 1rem;
  }
</style>

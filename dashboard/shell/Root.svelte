<!-- @component Shows the dashboard to the operator, and the sign-in page to anyone else, at whatever address they came for. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { untrack } from "svelte"
  import { LinkFault } from "../../shared/entries/http/Session.ts"
  import { api } from "../data/api.ts"
  import { calibrate } from "../data/clock.svelte.ts"
  import { isUnauthorized, Live } from "../data/Live.svelte.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import ProblemNotice from "../ui/ProblemNotice.svelte"
  import App from "./App.svelte"
  import SignIn from "./SignIn.svelte"

  // The session names the project, so it is read again when the address names another.
  const session = new Live(() => {
    const asked = route.project
    // The clock is set before any time is drawn. Without the database the shell still opens, to say so.
    const setClock = Effect.ignore(Effect.timeout(calibrate, "1 second"))
    return () => Effect.map(Effect.tap(api.session(), setClock), (given) => ({ ...given, asked }))
  }, 60_000)

  // A session can end while a page is open, and that page's requests notice first.
  const isRefused = $derived(isUnauthorized())
  $effect(() => {
    if (isRefused) untrack(() => session.refresh())
  })

  // Show the reason once, and remove it from the address, which may be shared.
  let linkFault = $state(LinkFault.literals.find((fault) => location.hash === `#${fault}`))
  if (untrack(() => linkFault)) history.replaceState(null, "", location.pathname + location.search)
  $effect(() => {
    if (session.value) linkFault = undefined
  })
</script>

{#if session.blocker?.code === "unauthorized"}
  <SignIn {linkFault} onsuccess={() => session.catchUp()} />
{:else if session.value && session.value.asked === route.project}
  <!-- Nothing of one project stays on screen under the name of another. -->
  {#key session.value.project}<App session={session.value} />{/key}
{:else if session.problem}
  <main>
    <ProblemNotice title="The dashboard could not start" problem={session.problem}>
      {#snippet action()}
        {#if session.problem?.code === "invalid_request"}
          <Button href="./">Show the server's own project</Button>
        {:else}
          <Button onclick={() => session.refresh()}>Try again</Button>
        {/if}
      {/snippet}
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

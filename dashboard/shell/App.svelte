<script lang="ts">
  import type { Session } from "../../shared/http/session.ts"
  import { api } from "../data/api.ts"
  import { setJobTypes } from "../data/jobTypes.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { setSession } from "../data/session.ts"
  import JobPage from "../job/JobPage.svelte"
  import ListPage from "../list/ListPage.svelte"
  import { toJobs } from "../navigation/links.ts"
  import { followLink, route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Notice from "../ui/Notice.svelte"
  import Messages from "./Messages.svelte"
  import Palette from "./Palette.svelte"
  import Sidebar from "./Sidebar.svelte"

  const { session }: { session: Session } = $props()
  setSession(() => session)

  const types = new Live(() => () => api.types(), 15_000)
  setJobTypes(() => types.value?.data ?? [])

  let palette: Palette
  let main: HTMLElement
  const page = $derived(route.page)

  // The link that was followed is gone, so the keyboard starts again from the new page.
  let shown = route.path
  $effect(() => {
    if (route.path !== shown && document.activeElement === document.body) main.focus({ preventScroll: true })
    shown = route.path
  })
</script>

<svelte:document onclick={followLink} />
<svelte:head>
  {#if page === undefined}<title>Page not found · Spoor</title>{/if}
</svelte:head>

<div class="app">
  <button class="skip card" type="button" onclick={() => main.focus()}>Skip to content</button>
  <Sidebar onsearch={() => palette.open()} />
  <main bind:this={main} class="stack" tabindex="-1">
    {#if page?._tag === "Jobs" || page?._tag === "Overview"}
      <ListPage />
    {:else if page?._tag === "Job"}
      {#key page.id}<JobPage id={page.id} />{/key}
    {:else}
      <Notice icon="search" title="There is no page here">
        Check the address, or start from the list of jobs.
        {#snippet action()}<Button href={toJobs()}>Show all jobs</Button>{/snippet}
      </Notice>
    {/if}
  </main>
</div>
<Palette bind:this={palette} />
<Messages />

<style>
  .app {
    display: grid;
    grid-template-columns: 13.5rem minmax(0, 1fr);
  }

  main {
    container: page / inline-size;
    width: 100%;
    max-width: 96rem;
    margin: 0 auto;
    padding: 1.25rem 1.75rem 4rem;
    outline: none;
  }

  .skip {
    position: fixed;
    z-index: 3;
    top: 0.75rem;
    left: 0.75rem;
    padding: 0.5rem 0.75rem;

    &:not(:focus) {
      translate: 0 -5rem;
    }
  }

  @media (width < 56rem) {
    .app {
      display: block;
    }

    main {
      padding: 1rem 1rem 4rem;
    }
  }
</style>

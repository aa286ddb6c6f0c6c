<script lang="ts">
  import type { Session } from "../../shared/entries/http/Session.ts"
  import { api } from "../data/api.ts"
  import { setConcerns } from "../data/concerns.ts"
  import { setJobTypes } from "../data/jobTypes.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { setProjectNames } from "../data/projects.ts"
  import { setSession } from "../data/session.ts"
  import { followLink, route } from "../navigation/route.svelte.ts"
  import KnownProject from "./KnownProject.svelte"
  import Messages from "./Messages.svelte"
  import Pages from "./Pages.svelte"
  import Palette from "./Palette.svelte"
  import Sidebar from "./Sidebar.svelte"

  const { session }: { session: Session } = $props()
  setSession(() => session)

  const types = new Live(() => () => api.listJobTypes({ query: {} }), 15_000)
  setJobTypes(() => types.value?.data ?? [])
  setConcerns(new Live(() => () => api.concerns(), 4000))
  setProjectNames(new Live(() => () => api.projectNames(), 60_000))

  let palette: Palette
  let main: HTMLElement

  // The link that was followed is gone, so move the keyboard's focus to the new page.
  let shown = route.place
  $effect(() => {
    if (route.place !== shown && document.activeElement === document.body) main.focus({ preventScroll: true })
    shown = route.place
  })
</script>

<svelte:document onclick={followLink} />

<div class="app">
  <button class="skip card" type="button" onclick={() => main.focus()}>Skip to content</button>
  <Sidebar onsearch={() => palette.open()} />
  <main bind:this={main} class="stack" tabindex="-1"><KnownProject><Pages /></KnownProject></main>
</div>
<Palette bind:this={palette} />
<Messages />

<style>
  .app {
    display: grid;
    grid-template-columns: 13rem minmax(0, 1fr);
  }

  main {
    container: page / inline-size;
    width: 100%;
    max-width: 96rem;
    margin: 0 auto;
    padding: 1.25rem 1.5rem 4rem;
    outline: none;
  }

  .skip {
    position: fixed;
    z-index: 4;
    top: 0.75rem;
    left: 0.75rem;
    padding: 0.5rem 0.75rem;

    &:not(:focus) {
      translate: 0 -5rem;
    }
  }

  @media (width < 56rem) {
    .app {
      /* The height of the bar, below which other things stick. */
      --top: 3rem;
      display: block;
    }

    main {
      padding: 1rem 1rem 4rem;
    }
  }
</style>

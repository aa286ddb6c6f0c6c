<script module lang="ts">
  // Cursors only go forward, so earlier ones are remembered. Without them, going back leads to the first page.
  const cameFrom = new Map<string, string>()
</script>

<script lang="ts">
  import type { Snippet } from "svelte"
  import { here } from "../navigation/links.ts"
  import { go, route } from "../navigation/route.svelte.ts"
  import Button from "./Button.svelte"
  import Icon from "./Icon.svelte"

  interface Props {
    nextCursor: string | null
    words?: [back: string, onward: string]
    /** A remark on this page. */
    children?: Snippet
  }

  const { nextCursor, words = ["Newer", "Older"], children }: Props = $props()

  const isFirst = $derived(route.query("cursor") === undefined)

  const turnTo = (href: string) => {
    go(href)
    scrollTo(0, 0)
  }

  const back = () => turnTo(cameFrom.get(here({})) ?? here({ cursor: undefined }))

  const onward = () => {
    const next = here({ cursor: nextCursor ?? undefined })
    cameFrom.set(next, here({}))
    turnTo(next)
  }
</script>

{#if !isFirst || nextCursor}
  <nav class="cluster" aria-label="Paging">
    <p class="muted">{@render children?.()}</p>
    <Button icon="left" disabled={isFirst} onclick={back}>{words[0]}</Button>
    <Button disabled={nextCursor === null} onclick={onward}>{words[1]}<Icon name="right" size={14} /></Button>
  </nav>
{/if}

<style>
  nav {
    justify-content: end;
  }

  p {
    margin-right: auto;
  }
</style>

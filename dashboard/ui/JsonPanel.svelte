<script lang="ts">
  import type { Snippet } from "svelte"
  import Panel from "./Panel.svelte"

  const { title, value, actions }: { title: string; value: unknown; actions?: Snippet } = $props()

  /** Past this many characters, an element for each token would slow the page. */
  const MOST_COLOURED = 50_000

  const text = $derived(JSON.stringify(value, null, 2))
  // The pieces alternate: punctuation, then a key (with its colon) or a value.
  const pieces = $derived(text.length > MOST_COLOURED ? [text] : text.split(/("(?:[^"\\]|\\.)*":?|[\w.+-]+)/))

  const kindOf = (piece: string, index: number) =>
    index % 2 === 0 ? "" : piece.endsWith(":") ? "key" : piece.startsWith('"') ? "string" : "literal"
</script>

<Panel {title} copyable={text} {actions}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard has to reach it) -->
  <pre tabindex="0">{#each pieces as piece, index}<span class={kindOf(piece, index)}>{piece}</span>{/each}</pre>
</Panel>

<style>
  pre {
    max-height: 24rem;
    padding: 0.75rem 1rem;
    overflow: auto;
  }

  .key {
    color: var(--muted);
  }

  .literal {
    color: var(--accent);
  }
</style>

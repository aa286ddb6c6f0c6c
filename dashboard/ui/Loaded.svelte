<!-- @component A live value, or else its loading or its error state. -->
<script lang="ts" generics="A">
  import type { Snippet } from "svelte"
  import type { Live } from "../data/Live.svelte.ts"
  import Button from "./Button.svelte"
  import ProblemNotice from "./ProblemNotice.svelte"
  import Skeleton from "./Skeleton.svelte"

  interface Props {
    live: Live<A>
    /** As in "The queues could not be loaded". */
    what: string
    /** About how many lines it will take. */
    rows?: number
    /** Without it, the value is taken to be still on its way. */
    children?: Snippet<[A]>
  }

  const { live, what, rows = 4, children }: Props = $props()
</script>

{#if live.blocker}
  <ProblemNotice title="{what} could not be loaded" problem={live.blocker}>
    {#snippet action()}<Button icon="retry" onclick={() => live.refresh()}>Try again</Button>{/snippet}
  </ProblemNotice>
{:else if live.value === undefined || children === undefined}
  <Skeleton {rows} />
{:else}
  {@render children(live.value)}
{/if}

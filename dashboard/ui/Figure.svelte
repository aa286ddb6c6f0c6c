<!-- @component A number that links to its jobs. Zero is muted. -->
<script lang="ts">
  import type { Count } from "../../shared/insight/views/Count.ts"
  import { count, tally } from "./format.ts"
  import type { Tone } from "./Tone.ts"

  interface Props {
    /** `null` is a figure that is not known. */
    of: Count | number | null | undefined
    href: string
    format?: (value: number) => string
    tone?: Tone | undefined
  }

  const { of, href, format = count, tone }: Props = $props()

  const value = $derived(typeof of === "object" ? of?.value : of)
</script>

{#if of === null || of === undefined}
  <span class="muted">–</span>
{:else}
  <a {href} class={value === 0 ? "muted" : tone && "toned"} data-tone={tone}>
    {typeof of === "number" ? format(of) : tally(of)}
  </a>
{/if}

<style>
  a {
    /* A digit is a small thing to aim at. */
    margin: -0.375rem;
    padding: 0.375rem;

    &:hover {
      text-decoration: underline;
    }
  }

  .toned {
    font-weight: 550;
  }
</style>

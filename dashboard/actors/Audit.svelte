<!-- @component Who has revealed an actor's state or erased it, if anyone has. -->
<script lang="ts">
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import Facts from "../ui/Facts.svelte"
  import Panel from "../ui/Panel.svelte"
  import Time from "../ui/Time.svelte"
  import { named } from "./follow.ts"

  const { address }: { address: Address } = $props()

  const MOST = 10

  const live = new Live(() => {
    const query = named(address)
    return () => api.listActorAudit({ query })
  }, 10_000)
  const entries = $derived(live.value?.data ?? [])
</script>

{#if entries.length > 0}
  <Panel title="Audit trail" note={entries.length > MOST ? `The latest ${MOST}` : undefined}>
    <Facts>
      {#each entries.slice(-MOST).toReversed() as { action, at, by, version }, n (n)}
        <dt><Time {at} /></dt>
        <dd>{action === "erased" ? "Erased" : `Version ${version} revealed`}{by === null ? "" : ` by ${by}`}</dd>
      {/each}
    </Facts>
  </Panel>
{/if}

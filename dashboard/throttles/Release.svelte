<!-- @component Closes an open circuit, ends a hold, or lets a frozen group go on. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Check from "../ui/Check.svelte"
  import { exactly } from "../ui/format.ts"
  import Steady from "../ui/Steady.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"
  import { keyName } from "./keys.ts"

  interface Props {
    of: "circuit" | "group" | "hold"
    name: string
    key: string
    /** The dead letter that has frozen the group. */
    jobId?: string | undefined
  }

  const { of, name, key, jobId }: Props = $props()

  const payload = $derived({ name, key: key || undefined })
  const label = $derived(keyName({ name, key }))

  /** The time over which the circuit's rule releases the jobs in line. */
  let spread = $state(0)
  let isAtOnce = $state(false)
  const pace = $derived(
    isAtOnce || spread === 0 ? "go ahead at once" : `are released at random over ${exactly(spread)}`
  )

  const prepare = () =>
    Effect.map(api.throttleViews({ query: { name, key } }), ({ data: [throttle] }) => {
      spread = throttle?.rule?._tag === "CircuitBreaker" ? throttle.rule.spread : 0
      isAtOnce = false
    })
</script>

{#if of === "circuit"}
  <Action
    label="Reset"
    icon="retry"
    small
    ask={{ title: `Reset circuit ${label}?`, verb: "Reset the circuit" }}
    {prepare}
    run={() => api.resetCircuit({ payload: { ...payload, spread: isAtOnce ? 0 : undefined } })}
    done={ifChanged(`Closed circuit ${label}. The jobs in line ${pace}`, `Circuit ${label} was closed already`)}
  >
    <p>It closes without a probe, and the jobs in line {pace}. If the fault is still there, they use up attempts.</p>
    {#if spread > 0}<Check bind:checked={isAtOnce}>Release them all at once</Check>{/if}
  </Action>
{:else if of === "hold"}
  <Action
    label="Release"
    icon="play"
    small
    ask={{ title: `Release ${label}?`, verb: "End the hold" }}
    run={() => api.releaseHold({ payload })}
    done={ifChanged(`Released ${label}`, `${label} was no longer on hold`)}
  >
    The jobs in line go ahead, within the limit. If the partner still refuses them, they put it on hold again.
  </Action>
{:else}
  <Steady value={jobId}>
    {#snippet children(shown)}
      <Action
        label="Unfreeze"
        icon="play"
        small
        ask={{ title: `Unfreeze ${label}?`, verb: "Unfreeze the group" }}
        run={() => api.unfreeze({ payload: { ...payload, jobId: shown } })}
        done={ifChanged(`Unfroze ${label}`, `${label} was no longer frozen by that dead letter`)}
      >
        The jobs behind the dead letter go ahead without it. To keep the order, retry the dead letter instead.
      </Action>
    {/snippet}
  </Steady>
{/if}

<script lang="ts">
  import type { AlertInfo } from "../../shared/features/alerts/Info.ts"
  import { api } from "../data/api.ts"
  import { toAlerts } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"
  import Silence from "./Silence.svelte"

  const { alert, small = false }: { alert: AlertInfo; small?: boolean } = $props()

  const name = $derived(alert.name)
</script>

<Action
  label="Test"
  icon="send"
  {small}
  ask={{ title: `Test ${name}?`, verb: "Send the test" }}
  run={() => api.testAlert({ payload: { name } })}
  done="Enqueued a test message. The history shows how it fares"
  onsuccess={() => go(toAlerts(name))}
>
  One message, marked as a test, goes to {alert.notify.target}.
</Action>
<Silence {name} isSilenced={alert.silencedUntil !== null} {small} />
{#if !small}
  <Action
    label="Remove"
    icon="trash"
    ask={{ title: `Remove ${name}?`, verb: "Remove the alert", danger: true }}
    run={() => api.removeAlert({ payload: { name } })}
    done={ifChanged(`Removed alert ${name}`, `The alert ${name} had been removed already`)}
    onsuccess={() => go(toAlerts())}
  >
    If it is firing, it sends that it is resolved. Code that sets it as it starts will bring it back.
  </Action>
{/if}

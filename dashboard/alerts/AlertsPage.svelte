<script lang="ts">
  import type { AlertInfo } from "../../shared/features/alerts/Info.ts"
  import { conditionWords } from "../../shared/features/alerts/Rule.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toAlerts } from "../navigation/links.ts"
  import Badge from "../ui/Badge.svelte"
  import Catalogue from "../ui/Catalogue.svelte"
  import Name from "../ui/Name.svelte"
  import Notice from "../ui/Notice.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import AlertActions from "./AlertActions.svelte"
  import Detail from "./Detail.svelte"
  import { conditionOf, destinationWords } from "./wording.ts"

  const live = new Live(() => () => api.listAlerts({ query: {} }), 2000)
</script>

{#snippet rule({ name, when }: AlertInfo)}
  <Name label={name} href={toAlerts(name)}><span class="clip">{conditionWords(when)}</span></Name>
{/snippet}
{#snippet status(alert: AlertInfo)}<Badge {...conditionOf(alert)} />{/snippet}
{#snippet destination({ notify, problem, silencedUntil }: AlertInfo)}
  <p class="clip">{destinationWords(notify)}</p>
  {#if problem}
    <p class="toned small clip" data-tone="danger" title={problem}>{problem}</p>
  {:else if silencedUntil}
    <p class="muted small clip">Its silence ends <Time at={silencedUntil} /></p>
  {/if}
{/snippet}
{#snippet buttons(alert: AlertInfo)}<AlertActions {alert} small />{/snippet}

<Catalogue
  title="Alerts"
  {live}
  key={({ name }: AlertInfo) => name}
  heading={(alert) => ({ ...conditionOf(alert), title: alert.name, about: conditionWords(alert.when) })}
>
  {#snippet actions(alert)}{#if alert}<AlertActions {alert} />{/if}{/snippet}

  {#snippet all({ data })}
    <div class="card">
      <Table
        label="Alerts"
        tall
        items={data}
        key={({ name }) => name}
        columns={[
          { label: "Alert", cell: rule, width: "minmax(7rem, 1fr)" },
          { label: "State", cell: status, width: "5.75rem", kind: "status" },
          { label: "Notifies", cell: destination, width: "minmax(7rem, 1fr)", kind: "prose" },
          { label: "Actions", cell: buttons, width: "11rem", kind: "buttons" }
        ]}
      >
        {#snippet empty()}
          <Notice icon="bell" title="No alerts">
            Call <code>Alerts.set</code> or run <code>spoor alerts set</code>, and nobody has to watch this dashboard.
          </Notice>
        {/snippet}
      </Table>
    </div>
  {/snippet}

  {#snippet one(alert)}<Detail {alert} />{/snippet}
</Catalogue>

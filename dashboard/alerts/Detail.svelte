<script lang="ts">
  import { type AlertHistoryEntry, type AlertInfo, entryWords } from "../../shared/features/alerts/Info.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toJobs } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Badge from "../ui/Badge.svelte"
  import Facts from "../ui/Facts.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Pager from "../ui/Pager.svelte"
  import Panel from "../ui/Panel.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import { badgeOf, destinationWords } from "./wording.ts"

  const { alert }: { alert: AlertInfo } = $props()

  const name = $derived(alert.name)
  const history = new Live(() => {
    const query = { name, cursor: route.query("cursor"), limit: 50 }
    return () => api.listAlertHistory({ query })
  }, 2000)
</script>

{#snippet when({ at }: AlertHistoryEntry)}<Time {at} />{/snippet}
{#snippet event(entry: AlertHistoryEntry)}<Badge {...badgeOf(entry)} />{/snippet}
{#snippet detail(entry: AlertHistoryEntry)}
  {@const words = [entryWords(entry), entry.by && `By ${entry.by}`].filter(Boolean).join(". ")}
  {@const [only] = "findings" in entry && entry.findings.length === 1 ? entry.findings : []}
  <p class="clamp" title={words}>
    {#if only}<a class="link" href={only.path}>{words}</a>{:else}{words}{/if}
  </p>
{/snippet}

<div class="stack">
  <Panel title="Status">
    <Facts>
      {#if alert.problem}
        <dt>Problem</dt>
        <dd class="toned" data-tone="danger">{alert.problem}</dd>
      {/if}
      {#if alert.firedAt}
        <dt>Fired</dt>
        <dd><Time at={alert.firedAt} /></dd>
        <dt>Found</dt>
        <dd>
          {#each alert.findings as { path, subject, text } (subject)}<p>
              <a class="link" href={path}>{text}</a>
            </p>{/each}
        </dd>
      {/if}
      {#if alert.silencedUntil}
        <dt>Silence ends</dt>
        <dd><Time at={alert.silencedUntil} /></dd>
      {/if}
      <dt>Notifies</dt>
      <dd>
        {#if alert.notify.kind === "job"}
          <a class="link" href={toJobs({ type: alert.notify.target })}>{destinationWords(alert.notify)}</a>
        {:else}{destinationWords(alert.notify)}{/if}
      </dd>
    </Facts>
  </Panel>
  <Panel title="History">
    <Loaded live={history} what="The history" rows={4}>
      {#snippet children({ data })}
        <Table
          label="History"
          tall
          items={data}
          key={({ version }) => String(version)}
          columns={[
            { label: "When", cell: when, width: "6rem" },
            { label: "Event", cell: event, width: "7rem", kind: "status" },
            { label: "Detail", cell: detail, width: "minmax(0, 1fr)", kind: "prose" }
          ]}
        />
      {/snippet}
    </Loaded>
  </Panel>
  <Pager nextCursor={history.value?.nextCursor ?? null} words={["Newer", "Older"]} />
</div>

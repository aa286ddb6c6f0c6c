<script lang="ts">
  import type { WorkerView } from "../../shared/insight/views/Info.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toJobs, toQueues, toTypes, toWorkers } from "../navigation/links.ts"
  import Related from "../overview/Related.svelte"
  import Badge from "../ui/Badge.svelte"
  import Catalogue from "../ui/Catalogue.svelte"
  import Facts from "../ui/Facts.svelte"
  import Gauge from "../ui/Gauge.svelte"
  import Id from "../ui/Id.svelte"
  import Links from "../ui/Links.svelte"
  import Name from "../ui/Name.svelte"
  import Notice from "../ui/Notice.svelte"
  import Panel from "../ui/Panel.svelte"
  import Pause from "../ui/Pause.svelte"
  import Table from "../ui/Table.svelte"
  import Time from "../ui/Time.svelte"
  import ChangeSlots from "./ChangeSlots.svelte"
  import Running from "./Running.svelte"
  import { conditions, placeOf, workerName } from "./wording.ts"

  const live = new Live(() => () => api.workerViews(), 2000)
</script>

{#snippet name(worker: WorkerView)}
  <Name label={worker.name} href={toWorkers(worker.id)}><span class="clip">{placeOf(worker)}</span></Name>
{/snippet}
{#snippet status(worker: WorkerView)}<Badge {...conditions[worker.status]} />{/snippet}
{#snippet group(worker: WorkerView)}<p class="clip">{worker.group}</p>{/snippet}
{#snippet queues(worker: WorkerView)}
  <p class="clamp"><Links names={worker.queues ?? []} to={toQueues} none="Every queue" /></p>
{/snippet}
{#snippet slots({ concurrency, declaredConcurrency, id, overriddenAs, running }: WorkerView)}
  <div>
    <Gauge used={running} limit={concurrency} tone="processing" href={toJobs({ state: "processing", worker: id })} />
    {#if overriddenAs}<p class="muted clip">The code says {declaredConcurrency}</p>{/if}
  </div>
{/snippet}
{#snippet heartbeat(worker: WorkerView)}<span class="muted"><Time at={worker.heartbeatAt} /></span>{/snippet}
{#snippet started(worker: WorkerView)}<span class="muted"><Time at={worker.startedAt} /></span>{/snippet}
{#snippet pause(worker: WorkerView, small: boolean)}
  {@const subject = worker.pausedAs ?? { kind: "worker", name: worker.id }}
  <Pause
    {...subject}
    called={subject.name === worker.id ? workerName(worker) : subject.name}
    paused={worker.pausedAs !== null}
    until={worker.pausedUntil}
    {small}
  />
{/snippet}
{#snippet change(worker: WorkerView)}
  {@const subject = worker.overriddenAs ?? { kind: "worker", name: worker.id }}
  <ChangeSlots
    {...subject}
    called={subject.name === worker.id ? workerName(worker) : subject.name}
    concurrency={worker.concurrency}
    overridden={worker.overriddenAs !== null}
  />
{/snippet}
{#snippet buttons(worker: WorkerView)}{@render pause(worker, true)}{/snippet}

<Catalogue
  title="Workers"
  {live}
  key={({ id }: WorkerView) => id}
  heading={(worker) => ({ ...conditions[worker.status], title: workerName(worker), about: placeOf(worker) })}
>
  {#snippet actions(worker)}{#if worker}{@render change(worker)}{@render pause(worker, false)}{/if}{/snippet}

  {#snippet all({ data })}
    <div class="card">
      <Table
        label="Workers"
        tall
        items={data}
        key={({ id }) => id}
        columns={[
          { label: "Worker", cell: name, width: "minmax(8rem, 1.3fr)" },
          { label: "Status", cell: status, width: "5.5rem", kind: "status" },
          { label: "Group", cell: group, width: "minmax(4rem, 0.5fr)" },
          { label: "Slots in use", cell: slots, width: "minmax(7rem, 1fr)" },
          { label: "Queues", cell: queues, width: "minmax(0, 1.3fr)" },
          { label: "Started", cell: started, width: "4.75rem", kind: "figure", minor: true },
          { label: "Heartbeat", cell: heartbeat, width: "4.75rem", kind: "figure" },
          { label: "Actions", cell: buttons, width: "6rem", kind: "buttons" }
        ]}
      >
        {#snippet empty()}
          <Notice icon="server" title="No worker is running">
            Start one with <code>Worker.layer</code> or <code>spoor work</code>. Until then, jobs wait.
          </Notice>
        {/snippet}
      </Table>
    </div>
    <Related title="Lost in the last hour" which={(concern) => concern._tag === "LostWorker" && concern.isRemoved} />
    {#if data.length > 0}<Running />{/if}
  {/snippet}

  {#snippet one(worker)}
    <div class="tiles">
      <Panel title="Process">
        <Facts>
          <dt>Id</dt>
          <dd><Id id={worker.id} /></dd>
          <dt>Slots in use</dt>
          <dd>{@render slots(worker)}</dd>
          <dt>Started</dt>
          <dd><Time at={worker.startedAt} /></dd>
          <dt>Heartbeat</dt>
          <dd><Time at={worker.heartbeatAt} /></dd>
          <dt>Lease runs out</dt>
          <dd><Time at={worker.expiresAt} /></dd>
        </Facts>
      </Panel>
      <Panel title="Serves">
        <Facts>
          <dt>Group</dt>
          <dd>{worker.group}</dd>
          <dt>Queues</dt>
          <dd><Links names={worker.queues ?? []} to={toQueues} none="Every queue" /></dd>
          <dt>Job types</dt>
          <dd><Links names={worker.types.filter((type) => !type.startsWith("@"))} to={toTypes} /></dd>
        </Facts>
      </Panel>
    </div>
    <Running />
  {/snippet}
</Catalogue>

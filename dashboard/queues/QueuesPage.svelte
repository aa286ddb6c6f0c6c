<script lang="ts">
  import { holdsUp } from "../../shared/insight/views/Concern.ts"
  import { sum } from "../../shared/insight/views/Count.ts"
  import type { QueueView } from "../../shared/insight/views/Info.ts"
  import Activity from "../chart/Activity.svelte"
  import RangeSwitch from "../chart/RangeSwitch.svelte"
  import { api } from "../data/api.ts"
  import { now } from "../data/clock.svelte.ts"
  import { Live } from "../data/Live.svelte.ts"
  import Counts from "../list/Counts.svelte"
  import { having, measures } from "../list/figures.ts"
  import { LATELY } from "../list/filters.ts"
  import { toJobs, toQueues, toThrottles } from "../navigation/links.ts"
  import Related from "../overview/Related.svelte"
  import ChangeCap from "../throttles/ChangeCap.svelte"
  import { describeCap } from "../throttles/wording.ts"
  import Badge from "../ui/Badge.svelte"
  import Catalogue from "../ui/Catalogue.svelte"
  import Facts from "../ui/Facts.svelte"
  import Figure from "../ui/Figure.svelte"
  import { duration, ownLast } from "../ui/format.ts"
  import Links from "../ui/Links.svelte"
  import Name from "../ui/Name.svelte"
  import Notice from "../ui/Notice.svelte"
  import Panel from "../ui/Panel.svelte"
  import Pause from "../ui/Pause.svelte"
  import Table from "../ui/Table.svelte"
  import WorkerLinks from "../workers/WorkerLinks.svelte"
  import { conditionOf, drainWords, perMinute } from "./wording.ts"

  const live = new Live(() => () => api.queueViews(), 2000)

  const ageOf = ({ oldestAt }: QueueView) => oldestAt && Math.max(0, now() - +oldestAt)
  const depthOf = ({ backlog }: QueueView) => sum(Object.values(backlog))
  const toDue = (queue: QueueView) => toJobs({ queue: queue.name, states: "due" })
</script>

{#snippet name(queue: QueueView)}
  <Name label={queue.name} href={toQueues(queue.name)}>
    <span class="clip">
      {queue.workers.length > 0 ? "Served by " : ""}<WorkerLinks workers={queue.workers} most={3} />
    </span>
  </Name>
{/snippet}
{#snippet status(queue: QueueView)}<Badge {...conditionOf(queue)} />{/snippet}
{#snippet depth(queue: QueueView)}
  <Figure of={depthOf(queue)} href={toJobs({ queue: queue.name, states: "unfinished" })} />
{/snippet}
{#snippet due(queue: QueueView)}<Figure of={queue.due} href={toDue(queue)} />{/snippet}
{#snippet oldest(queue: QueueView)}<Figure of={ageOf(queue)} format={duration} href={toDue(queue)} />{/snippet}
{#snippet running({ backlog, name: queue }: QueueView)}
  <Figure of={backlog.processing} href={toJobs({ queue, state: "processing" })} />
{/snippet}
{#snippet arrivals({ enqueueRate, name: queue }: QueueView)}
  <Figure of={enqueueRate} format={perMinute} href={toJobs({ queue, within: LATELY.value })} />
{/snippet}
{#snippet departures({ finishRate, name: queue }: QueueView)}
  <Figure of={finishRate} format={perMinute} href={toJobs({ queue, ...having(measures.finishes, LATELY.value) })} />
{/snippet}
{#snippet drain(queue: QueueView)}<span class:muted={queue.drainsIn === 0}>{drainWords(queue)}</span>{/snippet}
{#snippet buttons(queue: QueueView)}<Pause kind="queue" name={queue.name} paused={queue.paused} small />{/snippet}

<Catalogue
  title="Queues"
  {live}
  key={(queue: QueueView) => queue.name}
  heading={(queue) => ({ ...conditionOf(queue), title: queue.name, about: null })}
>
  {#snippet actions(queue)}
    {#if queue}<RangeSwitch /><ChangeCap kind="queue" name={queue.name} /><Pause
        kind="queue"
        name={queue.name}
        paused={queue.paused}
        until={queue.pausedUntil}
      />{/if}
  {/snippet}

  {#snippet all({ data })}
    <div class="card">
      <Table
        label="Queues"
        tall
        items={data.toSorted(ownLast)}
        key={(queue) => queue.name}
        columns={[
          { label: "Queue", cell: name, width: "minmax(7rem, 1fr)" },
          { label: "Status", cell: status, width: "7rem", kind: "status" },
          {
            label: "Depth",
            cell: depth,
            width: "3.5rem",
            kind: "figure",
            minor: true,
            size: (queue) => depthOf(queue).value
          },
          { label: "Due", cell: due, width: "3.5rem", kind: "figure", size: (queue) => queue.due.value },
          { label: "Oldest", cell: oldest, width: "4rem", kind: "figure", size: ageOf },
          {
            label: "Running",
            cell: running,
            width: "4rem",
            kind: "figure",
            minor: true,
            size: (queue) => queue.backlog.processing.value
          },
          {
            label: "In / min",
            cell: arrivals,
            width: "4rem",
            kind: "figure",
            minor: true,
            size: (queue) => queue.enqueueRate
          },
          { label: "Out / min", cell: departures, width: "4rem", kind: "figure", size: (queue) => queue.finishRate },
          {
            label: "Time to drain",
            cell: drain,
            width: "5.5rem",
            kind: "figure",
            size: (queue) => queue.drainsIn ?? Infinity
          },
          { label: "Actions", cell: buttons, width: "6.5rem", kind: "buttons" }
        ]}
      >
        {#snippet empty()}
          <Notice icon="inbox" title="No queue is in use">
            Enqueue a job, and its queue will appear here. There is nothing to create first.
          </Notice>
        {/snippet}
      </Table>
    </div>
    {#if data.length > 0}
      <p class="muted small">
        Depth counts all unfinished jobs. The oldest and the time to drain are of those that are due and not running.
        Rates are of the last five minutes.
      </p>
    {/if}
  {/snippet}

  {#snippet one(queue)}
    <Related title="Held up by" which={(concern) => holdsUp(concern, queue)} />
    <Counts queue={queue.name} />
    <div class="split">
      <Activity queue={queue.name} />
      <Panel title="Details">
        <Facts>
          <dt>Depth</dt>
          <dd>{@render depth(queue)}</dd>
          <dt>Due</dt>
          <dd>{@render due(queue)}</dd>
          <dt>Oldest</dt>
          <dd>{@render oldest(queue)}</dd>
          <dt>In / min</dt>
          <dd>{@render arrivals(queue)}</dd>
          <dt>Out / min</dt>
          <dd>{@render departures(queue)}</dd>
          <dt>Time to drain</dt>
          <dd>{drainWords(queue)}</dd>
          <dt>At once</dt>
          <dd>{describeCap(queue.cap)}</dd>
          <dt>Throttles</dt>
          <dd><Links names={queue.throttles} to={toThrottles} /></dd>
          <dt>Served by</dt>
          <dd><WorkerLinks workers={queue.workers} /></dd>
          {#if queue.unserved.length > 0}
            <dt>No worker for</dt>
            <dd>
              <Links names={queue.unserved} to={(type) => toJobs({ type, queue: queue.name, states: "due" })} />
            </dd>
          {/if}
        </Facts>
      </Panel>
    </div>
  {/snippet}
</Catalogue>

<script lang="ts">
  import type { JobTypeView } from "../../shared/insight/views/Info.ts"
  import { chosenRange } from "../data/ranges.ts"
  import { having, measures } from "../list/figures.ts"
  import { toJobs, toQueues, toThrottles } from "../navigation/links.ts"
  import { describeCap } from "../throttles/wording.ts"
  import Facts from "../ui/Facts.svelte"
  import Figure from "../ui/Figure.svelte"
  import { exactly, number, percent, plural } from "../ui/format.ts"
  import Id from "../ui/Id.svelte"
  import Links from "../ui/Links.svelte"
  import Panel from "../ui/Panel.svelte"
  import WorkerLinks from "../workers/WorkerLinks.svelte"
  import Kept from "./Kept.svelte"
  import { backoffWords } from "./wording.ts"

  const { type }: { type: JobTypeView } = $props()

  const failed = $derived({ type: type.name, ...having(measures.failedRuns, chosenRange().value) })
</script>

<Panel title="Settings" note={type.registered ? undefined : "Not registered, so these are the defaults"}>
  <Facts>
    <dt>Name</dt>
    <dd><Id id={type.name} what="name" /></dd>
    <dt>Queue</dt>
    <dd><Links names={[type.queue]} to={toQueues} /></dd>
    {#if type.message !== null}
      <dt>Handles message</dt>
      <dd>{type.message}</dd>
    {/if}
    <dt>Priority</dt>
    <dd>{type.priority}</dd>
    <dt>Attempts</dt>
    <dd>{number(type.maxAttempts)}, of up to {exactly(type.timeout)} each</dd>
    <dt>Backoff</dt>
    <dd>{type.retry ? backoffWords(type.retry) : "The standard one, or its own code"}</dd>
    {#if type.deadline !== null}
      <dt>Deadline</dt>
      <dd>{exactly(type.deadline)}</dd>
    {/if}
    <dt>At once</dt>
    <dd>{describeCap(type.cap)}</dd>
    {#if type.calls !== null}
      {@const { keyed, size, throttles, wait } = type.calls}
      <dt>In one call</dt>
      <dd>
        Up to {plural(size, "job")}{keyed ? " of one key" : ""}{wait > 0 ? `, gathered for ${exactly(wait)}` : ""}
      </dd>
      <dt>Throttles on calls</dt>
      <dd><Links names={throttles} to={toThrottles} /></dd>
    {/if}
    {#if type.unique}
      <dt>Unique</dt>
      <dd>One job for each key</dd>
    {/if}
    {#if type.autoPause !== null}
      <dt>Pauses after</dt>
      <dd>{plural(type.autoPause, "dead letter")} in a row</dd>
    {/if}
    <Kept type={type.name} />
    <dt>Throttles</dt>
    <dd><Links names={type.throttles} to={toThrottles} /></dd>
    <dt>Tags</dt>
    <dd><Links names={type.tags} to={(tag) => toJobs({ tag })} /></dd>
    <dt>Handled by</dt>
    <dd><WorkerLinks workers={type.workers} /></dd>
    <dt>Failure rate</dt>
    <dd><Figure of={type.failureRate} format={percent} href={toJobs(failed)} /></dd>
  </Facts>
</Panel>

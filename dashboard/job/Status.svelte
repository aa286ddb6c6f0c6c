<!-- @component A job's state and the reason for it. `children` go below. -->
<script lang="ts">
  import type { Snippet } from "svelte"
  import { isBatch } from "../../shared/engine/jobs/Batch.ts"
  import type { StoredEntry } from "../../shared/engine/jobs/Event.ts"
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { valueText } from "../ui/format.ts"
  import Progress from "../ui/Progress.svelte"
  import StateBadge from "../ui/StateBadge.svelte"
  import StatusCard from "../ui/StatusCard.svelte"
  import JobLink from "./JobLink.svelte"
  import Remedy from "./Remedy.svelte"
  import Why from "./Why.svelte"

  interface Props {
    job: JobInfo
    events: ReadonlyArray<StoredEntry>
    now: number
    isPast: boolean
    children: Snippet
  }

  const { job, events, now, isPast, children }: Props = $props()

  /** The event that records who cancelled the job. For a running job, it comes before the job's end. */
  const request = $derived.by(() => {
    if (job.endReason !== "requested" && !job.cancelRequested) return undefined
    const requests = events.filter((event) => event._tag === "CancelRequested" || event._tag === "Cancelled")
    const retriedAt = events.findLast(({ _tag }) => _tag === "Retried")?.version ?? 0
    // A batch that a member's retry has reopened is cancelled by the earlier request.
    const asked = requests.findLast(
      ({ _tag, version }) => _tag === "CancelRequested" && (isBatch(job) || version > retriedAt)
    )
    return asked ?? requests.at(-1)
  })

  /** An object reads as its fields, without JSON's punctuation. */
  const detailText = (detail: unknown) =>
    typeof detail === "object" && detail !== null && !Array.isArray(detail)
      ? Object.entries(detail)
          .map(([name, value]) => `${name}: ${valueText(value)}`)
          .join(", ")
      : valueText(detail)
</script>

<StatusCard below={children}>
  {#snippet badge()}<StateBadge state={job.state} />{/snippet}
  <Why {job} {now} />
  {#if request?.batch && !job.cancelledWith}
    Its batch <JobLink id={request.batch} /> was cancelled{request.by ? ` by ${request.by}` : ""}.
  {:else if request?.by}
    That was asked for by {request.by}.
  {/if}
  {#snippet controls()}
    {#if !isPast}<Remedy waitingOn={job.waitingOn} />{/if}
    {#if job.state === "processing" && job.progress !== null}
      <div class="progress">
        <Progress fraction={job.progress} />
        {#if job.progressDetail !== undefined}<div class="detail">{detailText(job.progressDetail)}</div>{/if}
      </div>
    {/if}
  {/snippet}
</StatusCard>

<style>
  .progress {
    flex: 0 1 16rem;
    align-self: center;
  }

  .detail {
    color: var(--muted);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  @container page (width < 36rem) {
    .progress {
      flex-grow: 1;
    }
  }
</style>

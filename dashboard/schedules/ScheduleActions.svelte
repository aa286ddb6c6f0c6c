<script lang="ts">
  import * as Effect from "effect/Effect"
  import type { ScheduleView } from "../../shared/insight/views/Info.ts"
  import { api } from "../data/api.ts"
  import { newId } from "../data/newId.ts"
  import { toSchedules } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import { shortId } from "../ui/format.ts"
  import Pause from "../ui/Pause.svelte"
  import { ifChanged, type Toast } from "../ui/toasts.svelte.ts"

  const { schedule, small = false }: { schedule: ScheduleView; small?: boolean } = $props()

  const query = $derived({ id: schedule.id })
  let jobId = ""

  // If another job has the unique key, the reply has that job's id instead.
  const triggered = ({ id }: { id: string }): string | Toast =>
    id === jobId
      ? `Enqueued job ${shortId(id)}`
      : {
          tone: "warning",
          text: `Nothing was enqueued, since job ${shortId(id)} has the same unique key and is unfinished`
        }

  const remove = () =>
    api.deleteSchedule({ query }).pipe(
      Effect.as({ changed: true }),
      Effect.catchTag("ApiError", (error) =>
        error.code === "schedule_not_found" ? Effect.succeed({ changed: false }) : Effect.fail(error)
      )
    )
</script>

<Action
  label="Trigger"
  icon="bolt"
  {small}
  ask={{ title: `Trigger ${schedule.id}?`, verb: "Enqueue the job" }}
  onopen={() => (jobId = newId())}
  run={() => api.triggerSchedule({ query, payload: { id: jobId } })}
  done={triggered}
>
  One {schedule.type} job is enqueued now. The next run stays where it is.
</Action>
<Pause kind="schedule" name={schedule.id} paused={schedule.status === "paused"} {small} />
<Action
  label="Remove"
  icon="trash"
  kind={small ? "quiet" : "plain"}
  {small}
  terse={small}
  ask={{ title: `Remove ${schedule.id}?`, verb: "Remove the schedule", danger: true }}
  run={remove}
  done={ifChanged(`Removed schedule ${schedule.id}`, `The schedule ${schedule.id} had been removed already`)}
  onsuccess={() => small || go(toSchedules())}
>
  The jobs that it has made go on.
  {schedule.declared
    ? "It is declared in code, so a newer deploy brings it back. A pause would last."
    : "This cannot be undone."}
</Action>

<!-- @component Gives an unfinished job another time to run at. -->
<script lang="ts">
  import type { JobInfo } from "../../shared/engine/jobs/Info.ts"
  import { api } from "../data/api.ts"
  import Action from "../ui/Action.svelte"
  import Field from "../ui/Field.svelte"
  import { exact, local } from "../ui/format.ts"

  const { job, unavailable }: { job: JobInfo; unavailable: string | false } = $props()

  let time = $state("")

  const hint = $derived(
    job.deadline && new Date(time) >= job.deadline
      ? `That is past its deadline, ${exact(job.deadline)}, when it becomes a dead letter.`
      : "In your time zone. A time that has passed makes it due at once."
  )
</script>

<Action
  label="Reschedule"
  icon="calendar"
  {unavailable}
  ask={{ title: "Reschedule this job", verb: "Reschedule the job" }}
  onopen={() => (time = local(job.runAt))}
  run={() => api.updateJob({ params: { id: job.id }, payload: { runAt: new Date(time) } })}
  done={({ runAt, state }) => (state === "scheduled" ? `Rescheduled for ${exact(runAt)}` : "Rescheduled")}
>
  <Field label="Run at" kind="time" required {hint} bind:value={time} />
</Action>

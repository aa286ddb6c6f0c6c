<script lang="ts">
  import type { JobTypeView } from "../../shared/insight/views/Info.ts"
  import Pause from "../ui/Pause.svelte"
  import Enqueue from "./Enqueue.svelte"

  const { type, small = false }: { type: JobTypeView; small?: boolean } = $props()
</script>

<!-- Only Spoor enqueues the types that are its own. -->
{#if !type.name.startsWith("@")}<Enqueue type={type.name} queue={type.queue} {small} />{/if}
<Pause kind="job_type" name={type.name} paused={type.paused} until={type.pausedUntil} {small} />

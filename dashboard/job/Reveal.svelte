<!-- @component Reveals one of a job's masked values. -->
<script lang="ts">
  import type { RevealRequest } from "../../shared/entries/http/Jobs.ts"
  import { api } from "../data/api.ts"
  import Reveal from "../ui/Reveal.svelte"

  const { id, what, event, shown }: RevealRequest & { id: string; shown: unknown } = $props()
</script>

<Reveal
  noun={what === "progress" ? "progress detail" : what}
  record="job's history"
  {shown}
  read={() => api.reveal({ params: { id }, payload: { what, ...(event && { event }) } })}
/>

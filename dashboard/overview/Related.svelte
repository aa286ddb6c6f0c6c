<!-- @component The concerns that are relevant to another page, with their remedies. -->
<script lang="ts">
  import type { Concern } from "../../shared/insight/views/Concern.ts"
  import { getConcerns } from "../data/concerns.ts"
  import Panel from "../ui/Panel.svelte"
  import Notices from "./Notices.svelte"

  const { title, which }: { title: string; which: (concern: Concern) => boolean } = $props()

  const concerns = getConcerns()
  const related = $derived(concerns.value?.data.filter(which) ?? [])
</script>

{#if related.length > 0}<Panel {title}><Notices concerns={related} /></Panel>{/if}

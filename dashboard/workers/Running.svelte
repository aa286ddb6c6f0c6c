<!-- @component The jobs that are running, on one worker or on any. -->
<script lang="ts">
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import JobTable from "../list/JobTable.svelte"
  import { toJobs } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Panel from "../ui/Panel.svelte"

  const worker = $derived(route.query("name"))
  const running = new Live(() => {
    const query = { state: ["processing" as const], worker, limit: 20 }
    return () => api.searchJobs({ query })
  }, 2000)
</script>

<Panel title="Running jobs">
  {#snippet actions()}
    <Button kind="quiet" small href={toJobs({ state: "processing", worker })}>Show all</Button>
  {/snippet}
  <Loaded live={running} what="The jobs">
    {#snippet children({ data })}
      <!-- New jobs are appended, so that no row moves. -->
      <JobTable jobs={data.toReversed()}>
        {#snippet empty()}<p class="blank">Nothing is running right now.</p>{/snippet}
      </JobTable>
    {/snippet}
  </Loaded>
</Panel>

<!-- @component The page at the current address. Those that are not the first to be seen are loaded on demand. -->
<script lang="ts">
  import type { Component } from "svelte"
  import type { Page } from "../../shared/insight/views/Page.ts"
  import ListPage from "../list/ListPage.svelte"
  import { toOverview } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import OverviewPage from "../overview/OverviewPage.svelte"
  import Button from "../ui/Button.svelte"
  import Notice from "../ui/Notice.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Skeleton from "../ui/Skeleton.svelte"

  const later: Record<
    Exclude<Page["_tag"], "Overview" | "Jobs">,
    () => Promise<{ default: Component<{ id: string }> | Component }>
  > = {
    Job: () => import("../job/JobPage.svelte"),
    Trace: () => import("../trace/TracePage.svelte"),
    JobTypes: () => import("../types/TypesPage.svelte"),
    Queues: () => import("../queues/QueuesPage.svelte"),
    Throttles: () => import("../throttles/ThrottlesPage.svelte"),
    Schedules: () => import("../schedules/SchedulesPage.svelte"),
    Alerts: () => import("../alerts/AlertsPage.svelte"),
    Batches: () => import("../batches/BatchesPage.svelte"),
    Actors: () => import("../actors/ActorsPage.svelte"),
    Workers: () => import("../workers/WorkersPage.svelte"),
    Projects: () => import("../projects/ProjectsPage.svelte")
  }

  const page = $derived(route.page)
</script>

{#key route.place}
  {#if page === undefined}
    <PageHeader title="Page not found" />
    <div class="card">
      <Notice icon="search" title="There is no page here">
        Check the address, or start from the overview.
        {#snippet action()}<Button href={toOverview()}>Show the overview</Button>{/snippet}
      </Notice>
    </div>
  {:else if page._tag === "Overview"}
    <OverviewPage />
  {:else if page._tag === "Jobs"}
    <ListPage />
  {:else}
    {#await later[page._tag]()}
      <Skeleton rows={6} />
    {:then { default: View }}
      <View id={"id" in page ? page.id : ""} />
    {:catch}
      <Notice icon="alert" title="This page could not be loaded">
        The server is away, or has been upgraded since this tab was opened.
        {#snippet action()}<Button icon="retry" onclick={() => location.reload()}>Reload</Button>{/snippet}
      </Notice>
    {/await}
  {/if}
{/key}

<script lang="ts">
  import Activity from "../chart/Activity.svelte"
  import RangeSwitch from "../chart/RangeSwitch.svelte"
  import Counts from "../list/Counts.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Attention from "./Attention.svelte"
  import Queues from "./Queues.svelte"
  import Types from "./Types.svelte"

  // A concern that came or went would move the queues below it.
  let isAtQueues = $state(false)
</script>

<PageHeader title="Overview">
  {#snippet actions()}<RangeSwitch />{/snippet}
</PageHeader>

<div class="overview">
  <div class="attention"><Attention held={isAtQueues} /></div>
  <div class="counts"><Counts /></div>
  <div class="activity stack"><Activity /><Types /></div>
  <div
    class="queues"
    role="group"
    onpointerenter={() => (isAtQueues = true)}
    onpointerleave={() => (isAtQueues = false)}
  >
    <Queues />
  </div>
</div>

<style>
  .overview {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
  }

  /* Concerns come and go, so they get their own column, where they cannot shift a chart. */
  @container page (width >= 58rem) {
    .overview {
      grid-template: "counts counts" "attention activity" auto "queues activity" 1fr / max(21rem, 30%) minmax(0, 1fr);
    }

    .attention {
      grid-area: attention;
    }

    .counts {
      grid-area: counts;
    }

    .activity {
      grid-area: activity;
    }

    .queues {
      grid-area: queues;
      align-self: start;
    }
  }
</style>

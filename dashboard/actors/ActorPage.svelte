<script lang="ts">
  import { inWords } from "../../shared/features/actors/Message.ts"
  import type { Address } from "../../shared/features/throttles/Mailbox.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toActors } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Loaded from "../ui/Loaded.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import ActorView from "./ActorView.svelte"
  import { follow } from "./follow.ts"

  const { address }: { address: Address } = $props()

  const only = $derived(route.query("show") === "timers" ? "timers" : undefined)
  const cursor = $derived(route.query("cursor"))
  const live = new Live(() => follow(address, { only, cursor }), 1000)
</script>

{#if live.blocker || live.value === undefined}
  <PageHeader title={inWords(address)} parent={{ label: "Actors", href: toActors() }} />
{/if}
<Loaded {live} what="The actor" rows={6}>
  {#snippet children(view)}<ActorView {address} {view} {only} {cursor} isOutdated={live.isOutdated} />{/snippet}
</Loaded>

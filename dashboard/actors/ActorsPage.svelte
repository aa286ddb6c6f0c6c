<script lang="ts">
  import { route } from "../navigation/route.svelte.ts"
  import ActorList from "./ActorList.svelte"
  import ActorPage from "./ActorPage.svelte"

  const type = $derived(route.query("type"))
  const key = $derived(route.query("name"))
</script>

{#if type !== undefined && key !== undefined}
  {#key type}<ActorPage address={{ actor: type, key }} />{/key}
{:else}
  <ActorList />
{/if}

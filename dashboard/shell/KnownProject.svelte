<!-- @component
  Shows its content only if the project exists. The API answers for any name, so a misspelt one would look healthy.
-->
<script lang="ts">
  import type { Snippet } from "svelte"
  import { nearest } from "../../shared/Text.ts"
  import { getProjectNames, projectLabel } from "../data/projects.ts"
  import { here } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Button from "../ui/Button.svelte"
  import Notice from "../ui/Notice.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Skeleton from "../ui/Skeleton.svelte"

  const { children }: { children: Snippet } = $props()

  const projects = getProjectNames()
  const names = $derived(projects.value?.data)

  // An open page stays open, even if the project's last job is deleted from it.
  let isOpen = $state(false)
  $effect.pre(() => {
    if (route.project === undefined || projects.blocker || names?.includes(route.project)) isOpen = true
  })
</script>

{#if isOpen}
  {@render children()}
{:else if names === undefined || route.project === undefined}
  <Skeleton rows={6} />
{:else}
  {@const meant = nearest(route.project, names)}
  <PageHeader title="Project not found" />
  <div class="card">
    <Notice icon="search" title="No project is named {projectLabel(route.project)}">
      None was created under this name, and no job, worker or setting has it.
      {#snippet action()}
        <div class="cluster">
          {#if meant === undefined}
            <Button kind="primary" href="projects">Show the projects</Button>
          {:else}
            <Button kind="primary" href={here({ project: meant })}>Show {projectLabel(meant)}</Button>
          {/if}
          <Button onclick={() => (isOpen = true)}>Open it anyway</Button>
        </div>
      {/snippet}
    </Notice>
  </div>
{/if}

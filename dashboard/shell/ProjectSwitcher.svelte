<script module lang="ts">
  // Switching redraws the whole page, which would lose the keyboard's focus.
  let hasSwitched = false
</script>

<script lang="ts">
  import { getProjectNames, projectLabel } from "../data/projects.ts"
  import { getSession } from "../data/session.ts"
  import { to } from "../navigation/links.ts"
  import { go, route } from "../navigation/route.svelte.ts"
  import Icon from "../ui/Icon.svelte"

  const session = getSession()
  const projects = getProjectNames()
  const names = $derived(projects.value?.data ?? [session().project])

  // The other project has the same pages, but not this job, this trace or this name.
  const switchTo = (project: string) => {
    const page = route.page
    hasSwitched = true
    go(to(page === undefined ? "./" : "id" in page ? "jobs" : route.path || "./", { project }))
  }

  const refocus = (select: HTMLElement) => {
    if (hasSwitched) select.focus()
    hasSwitched = false
  }
</script>

<div>
  <select
    aria-label="Project"
    {@attach refocus}
    value={session().project}
    onchange={(event) => switchTo(event.currentTarget.value)}
  >
    {#each names as name (name)}<option value={name}>{projectLabel(name)}</option>{/each}
    {#if !names.includes(session().project)}
      <option value={session().project}>{projectLabel(session().project)} (not found)</option>
    {/if}
  </select>
  <Icon name="folder" size={14} />
  <Icon name="down" size={12} />
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    height: var(--control);
    padding: 0 0.5625rem;
    color: var(--muted);
  }

  select {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0 1.5rem 0 calc(2.125rem - 1px);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    color: var(--text);
    font-weight: 500;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;

    &:hover {
      border-color: var(--line-strong);
    }
  }
</style>

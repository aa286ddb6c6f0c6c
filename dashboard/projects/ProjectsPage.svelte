<!-- @component Every project, and the plan, usage and keys of the one that is chosen. -->
<script lang="ts">
  import * as Effect from "effect/Effect"
  import * as Schema from "effect/Schema"
  import { UNLIMITED } from "../../shared/features/projects/Plan.ts"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { projectLabel } from "../data/projects.ts"
  import { getSession } from "../data/session.ts"
  import { toProjects } from "../navigation/links.ts"
  import { go } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Badge from "../ui/Badge.svelte"
  import Field from "../ui/Field.svelte"
  import Loaded from "../ui/Loaded.svelte"
  import Name from "../ui/Name.svelte"
  import PageHeader from "../ui/PageHeader.svelte"
  import Panel from "../ui/Panel.svelte"
  import Table from "../ui/Table.svelte"
  import Keys from "./Keys.svelte"
  import Plan from "./Plan.svelte"
  import Quotas from "./Quotas.svelte"
  import { quotasOf } from "./quotas.ts"

  const session = getSession()
  const current = $derived(session().project)

  const live = new Live(
    () => () =>
      Effect.all(
        {
          project: api.getCurrentProject(),
          usage: api.getUsage({ query: {} }),
          keys: api.listCurrentKeys({ query: {} })
        },
        { concurrency: 3 }
      ),
    3000
  )

  const others = new Live(
    () => () =>
      Effect.all({ names: api.projectNames(), created: api.listProjects({ query: {} }), plans: api.planViews() }),
    30_000
  )
  const plans = $derived(
    (others.value?.plans.data ?? [{ name: UNLIMITED }]).map(({ name }) => ({ value: name, label: name }))
  )
  const planOf = $derived(new Map(others.value?.created.data.map(({ name, plan }) => [name, plan])))

  const environments = [
    { value: "live", label: "Live" },
    { value: "test", label: "Test" }
  ] as const
  const blank = { name: "", plan: UNLIMITED, environment: "live" as const }
  let draft: { name: string; plan: string; environment: "live" | "test" } = $state(blank)

  // The API accepts any name, but a URL's path cannot hold these, so the project routes could not reach them.
  const NewName = Schema.Trim.check(
    Schema.makeFilter((text) => !/^\.{0,2}$/.test(text), { message: "Expected a name that is not blank, “.” or “..”" })
  )
  const create = () =>
    Effect.flatMap(Schema.decodeEffect(Schema.Struct({ name: NewName }))(draft), (named) =>
      api.createProject({ payload: { ...draft, ...named } })
    )
</script>

{#snippet name(project: string)}
  <div class="cluster">
    <Name label={projectLabel(project)} href={toProjects(project)} />
    {#if project === current}<Badge tone="accent" label="Shown" />{/if}
  </div>
{/snippet}
{#snippet plan(project: string)}<p class="muted clip">{planOf.get(project) ?? UNLIMITED}</p>{/snippet}

<PageHeader title="Projects">
  {#snippet actions()}
    <Action
      label="New project"
      icon="plus"
      ask={{ title: "A new project", verb: "Create the project" }}
      onopen={() => (draft = blank)}
      run={create}
      done={(project) => `Created ${project.name}`}
      onsuccess={(project) => go(toProjects(project.name))}
    >
      <Field label="Name" required bind:value={draft.name} />
      <Field label="Plan" options={plans} bind:value={draft.plan} />
      <Field
        label="Environment"
        options={environments}
        hint="It shows in the project's keys."
        bind:value={draft.environment}
      />
    </Action>
  {/snippet}
</PageHeader>

<div class="split">
  <div class={["stack", { card: live.value === undefined || live.blocker }]}>
    <Loaded {live} what="The project" rows={8}>
      {#snippet children({ keys, project, usage })}
        <Panel title="Usage" note={projectLabel(project.name)}>
          <Quotas quotas={quotasOf(usage, keys.data)} overrides={project.overrides} />
        </Panel>
        <Keys project={project.name} keys={keys.data} />
      {/snippet}
    </Loaded>
  </div>
  <div class="stack">
    {#if live.value}<Plan project={live.value.project} inForce={live.value.usage.plan} />{/if}
    <Panel title="All projects">
      <Loaded live={others} what="The projects" rows={2}>
        {#snippet children({ names })}
          <Table
            label="Projects"
            brief
            items={names.data}
            key={(project) => project}
            columns={[
              { label: "Project", cell: name, width: "minmax(0, 1fr)" },
              { label: "Plan", cell: plan, width: "5rem", kind: "figure" }
            ]}
          />
        {/snippet}
      </Loaded>
    </Panel>
  </div>
</div>

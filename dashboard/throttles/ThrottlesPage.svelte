<script lang="ts">
  import { limitsRate } from "../../shared/features/throttles/Kinds.ts"
  import type { ThrottleView } from "../../shared/insight/views/Info.ts"
  import RangeSwitch from "../chart/RangeSwitch.svelte"
  import { api } from "../data/api.ts"
  import { Live } from "../data/Live.svelte.ts"
  import { toQueues, toTypes } from "../navigation/links.ts"
  import { route } from "../navigation/route.svelte.ts"
  import Action from "../ui/Action.svelte"
  import Catalogue from "../ui/Catalogue.svelte"
  import Facts from "../ui/Facts.svelte"
  import { capital } from "../ui/format.ts"
  import Links from "../ui/Links.svelte"
  import Panel from "../ui/Panel.svelte"
  import { ifChanged } from "../ui/toasts.svelte.ts"
  import ChangeLimit from "./ChangeLimit.svelte"
  import Keys from "./Keys.svelte"
  import ThrottleTable from "./ThrottleTable.svelte"
  import Usage from "./Usage.svelte"
  import { conditionOf, describe, ruleWords, throttleName } from "./wording.ts"

  /** Each chart is a request of its own. The other windows have theirs on their own pages. */
  const MOST_CHARTS = 6

  const atLimit = { wait: "Jobs wait their turn", skip: "Jobs are skipped", refuse: "Enqueueing is refused" }

  const live = new Live(() => {
    const query = { name: route.query("name"), key: route.query("key") }
    return () => api.throttleViews({ query })
  }, 2000)
</script>

<Catalogue
  title="Throttles"
  {live}
  key={({ name }: ThrottleView) => name}
  heading={(throttle) => ({ ...conditionOf(throttle), title: throttleName(throttle.name), about: describe(throttle) })}
>
  {#snippet actions(throttle)}
    <RangeSwitch />
    {#if throttle}<ChangeLimit name={throttle.name} />{/if}
  {/snippet}

  {#snippet all({ data })}
    {@const windows = data.filter(({ declared }) => limitsRate(declared)).slice(0, MOST_CHARTS)}
    <div class="card"><ThrottleTable throttles={data} /></div>
    <div class="tiles" style:--tile="26rem">
      {#each windows as throttle (throttle.name)}<Usage {throttle} title={throttle.name} />{/each}
    </div>
  {/snippet}

  {#snippet one(throttle)}
    <div class="split" style:align-items="stretch">
      <Usage {throttle} title="Use" tall />
      <Panel title="Rule">
        {#snippet actions()}
          {#if throttle.overridden}
            <Action
              label="Restore"
              icon="retry"
              small
              ask={{ title: `Restore ${throttleName(throttle.name)}?`, verb: "Restore the rule" }}
              run={() => api.restoreThrottle({ payload: { name: throttle.name } })}
              done={ifChanged("Restored the rule", "The rule had been restored already")}
            >
              It goes back to what the code says: {ruleWords(throttle.declared, throttle)}.
            </Action>
          {/if}
        {/snippet}
        <Facts>
          <dt>In force</dt>
          <dd>{throttle.rule ? capital(ruleWords(throttle.rule, throttle)) : "None: an operator has lifted it"}</dd>
          {#if throttle.overridden}
            <dt>In the code</dt>
            <dd>{capital(ruleWords(throttle.declared, throttle))}</dd>
          {/if}
          <dt>At the limit</dt>
          <dd>{atLimit[throttle.declared.onLimit]}</dd>
          <dt>Job types</dt>
          <dd><Links names={throttle.types} to={toTypes} /></dd>
          <dt>Queues</dt>
          <dd><Links names={throttle.queues} to={toQueues} /></dd>
        </Facts>
      </Panel>
    </div>
    <Keys {throttle} />
  {/snippet}
</Catalogue>

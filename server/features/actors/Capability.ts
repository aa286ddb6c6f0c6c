/** How actors join the life of jobs. Their code is loaded only by a process that meets a message. */
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import { controlOf, type ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../../shared/Errors.ts"
import { typeOf } from "../../../shared/features/actors/Message.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import { Deferral } from "../../engine/jobs/Enqueue.ts"
import type { Capability, Request } from "../../engine/jobs/Store.ts"
import { invalid } from "../steps/Call.ts"

/** Loads a module when it is first needed. After that it costs no wait. */
export const onDemand = <Module>(load: () => Promise<Module>): Effect.Effect<Module> => {
  let loaded: Effect.Effect<Module> | undefined
  const loading = Effect.tap(Effect.promise(load), (module) => Effect.sync(() => (loaded = Effect.succeed(module))))
  return Effect.suspend(() => loaded ?? loading)
}

const commits = onDemand(() => import("./Commit.ts"))
const expiry = onDemand(() => import("./Expiry.ts"))
const misfits = onDemand(() => import("./Misfits.ts"))

/** Why a new job does not suit its type: it is a message without a key, or a worker would run it as a plain job. */
const clashOf = ({ spec }: NewJob, config: ProjectConfig) => {
  const [{ type }, { definition }] = [spec, controlOf(config, "job_type", spec.type)]
  if (definition === null) return undefined
  const address = Mailbox.addressOf(spec)
  if (definition.actor !== undefined) {
    return address === undefined
      ? `${type} is a message of the actor ${definition.actor.name}, so it needs a key. Send it with tell or ask`
      : undefined
  }
  return address !== undefined && config.workerGroups.some(({ types }) => types.includes(type))
    ? `${type} is a plain job type on a running worker, so it cannot be a message of the actor ${address.actor}. Rename one of them`
    : undefined
}

const hasCommit = ({ command }: Request) => command._tag === "Succeed" && command.commit !== undefined

const isSnoozedMessage = ({ gates, reason, state }: Job) =>
  state === "scheduled" && reason === "snooze" && ThrottleKey.isMailbox(gates?.[0])

const nothing = Effect.succeed({ react: () => Effect.void })

export const actors: Capability = {
  guard: {
    concerns: (job, config) => clashOf(job, config) !== undefined,
    validate: (_, jobs, config) => {
      const message = jobs.map((job) => clashOf(job, config)).find((clash) => clash !== undefined)
      return Effect.succeed(message === undefined ? undefined : new InvalidInput({ message }))
    }
  },
  claim: {
    // A plain handler under a message's name would run it without the state.
    lacks: (spec, { actor }) => {
      const address = actor === undefined ? Mailbox.addressOf(spec) : undefined
      return address && spec.type.startsWith(typeOf(address.actor, ""))
        ? `the actor ${address.actor}, and handles its message ${spec.type} as a plain job`
        : undefined
    },
    freezes: ({ gates }, { freezes }) => freezes === true && ThrottleKey.isMailbox(gates?.[0])
  },
  ties: [{ absent: "true", isKnown: ({ commit }) => commit !== undefined }],
  succeed: (store, successes) =>
    successes.some(({ commit }) => commit !== undefined)
      ? Effect.flatMap(commits, ({ succeed }) => succeed(store, successes))
      : Effect.succeed([]),
  join: (store, _ids, _ifLocked, requests) =>
    requests?.some(hasCommit) ? Effect.map(commits, ({ reaction }) => ({ react: reaction(store, requests) })) : nothing,
  amend: (store, jobs, requests) =>
    requests.some(hasCommit)
      ? Effect.flatMap(commits, ({ amend }) => amend(store, jobs, requests))
      : Effect.succeed(requests),
  materialize: (_, id) =>
    Effect.withFiber(({ context }) =>
      Context.getOrUndefined(context, Deferral)?.has(id)
        ? invalid(
            `Job ${id} is stored only when this message succeeds, so its handler cannot await, read or change it. For a result, use ask or child`
          )
        : Effect.void
    ),
  explain: (store, jobs) => {
    const snoozed = jobs.filter(isSnoozedMessage)
    return snoozed.length === 0
      ? Effect.succeed(new Map())
      : Effect.flatMap(misfits, ({ explain }) => explain(store, snoozed))
  },
  prune: {
    remove: ({ schema, sql }, ids) => sql`delete from ${schema}.actor_asks where message = any(${ids}::uuid[])`
  },
  task: {
    name: "actor-expiry",
    rows: 200,
    due: ({ schema, sql }) => sql`(select due_at from ${schema}.actor_expiries order by due_at limit 1)`,
    run: (store, size) => Effect.flatMap(expiry, ({ sweep }) => sweep(store, size))
  }
}

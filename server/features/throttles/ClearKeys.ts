/**
 * Keeps limits exact when a throttle that is in use becomes hashed, and so has slots, windows and holds under clear keys.
 *
 * From then on every start is counted under its key's hash. While the clear key still counts something from before, the
 * start is counted under that too, so that key sees the old starts and the new. A job never loses a clear key that it
 * has, since others may be parked behind it there.
 */
import * as Effect from "effect/Effect"
import { memoize } from "effect/Function"
import * as Result from "effect/Result"
import type { SqlError } from "effect/sql/SqlError"
import { type ProjectConfig, sensitivityOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import * as Hashed from "../../../shared/features/privacy/Hashed.ts"
import * as Sensitivity from "../../../shared/features/privacy/Sensitivity.ts"
import { toStored } from "../../../shared/features/throttles/Attachment.ts"
import { keysOf, type ResolvedKeys } from "../../../shared/features/throttles/JobPart.ts"
import * as KeyResolution from "../../../shared/features/throttles/KeyResolution.ts"
import * as Kinds from "../../../shared/features/throttles/Kinds.ts"
import * as HashKey from "../../engine/controls/HashKey.ts"
import type { ProjectConfigs } from "../../engine/controls/ProjectConfigs.ts"
import type { Candidate } from "../../engine/jobs/Claim.ts"
import * as Definition from "../../engine/jobs/Definition.ts"
import { sensitiveThrottles } from "../../engine/jobs/HashedKeys.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import { elapsed } from "../../storage/database/Supervise.ts"
import { ofHolds } from "./Holds.ts"
import { ofEnqueueLimits, ofKeys } from "./Usage.ts"

/** The clear keys of a throttle that have permits, usage or a hold. The ranges pass over its hashes. */
const readLive = ({ now, schema, sql }: Store, project: string, name: string) => {
  const { from, to } = ThrottleKey.range(project, name)
  const [below, above] = [from + Hashed.PREFIX, `${from + Hashed.PREFIX}~`]
  const statement = sql<{ readonly id: string }>`
    select live.id from (values (${from}::text, ${below}::text), (${above}, ${to})) as range (low, high), lateral (
      select gate as id from ${schema}.permits where gate > low and gate < high
      union
      select entity.name from unnest(${[ofKeys.kind, ofEnqueueLimits.kind, ofHolds.kind]}::text[]) as wanted (kind), lateral (
        select name, expires_at from ${schema}.entities
        where project = ${project} and kind = wanted.kind and name > low and name < high offset 0
      ) entity where expires_at > ${now}
    ) live`
  return Effect.map(statement, (rows) => rows.map(({ id }) => id.slice(from.length)))
}

/** How often a process looks for clear keys that have run out. Keeping one for longer breaks no limit. */
const REFRESH = 10_000

interface Live {
  readonly count: number
  /** Empty in a process that cannot hash. */
  readonly byHash: ReadonlyMap<string, string>
  readonly readAt: number
}

const cacheOf = memoize<ProjectConfigs, Map<string, Live>>(() => new Map())

/** A hashed throttle's live clear keys. Those from before can only run out, so once there are none, it stops looking. */
const liveAt = Effect.fnUntraced(function* (store: Store, config: ProjectConfig, name: string) {
  const [{ project }, cache, hash] = [config, cacheOf(store.configs), HashKey.hashOf(store, config)]
  const id = JSON.stringify([project, name, hash !== undefined])
  const before = cache.get(id)
  if (before !== undefined && (before.count === 0 || elapsed() - before.readAt < REFRESH)) return before
  const keys = Kinds.orderOf(config.rules.get(name)) === "fair" ? [] : yield* readLive(store, project, name)
  const byHash = new Map(hash === undefined ? [] : keys.map((key) => [hash(project, key), key]))
  const live: Live = { count: keys.length, byHash, readAt: elapsed() }
  cache.set(id, live)
  return live
})

/** The forms that a key counts under, or `undefined` if this process cannot tell. A job that `has` a clear key keeps it. */
export const formsOf = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  one: ThrottleKey.ThrottleKey,
  has: boolean = false
): Effect.fn.Return<ReadonlyArray<string | null> | undefined, SqlError> {
  if (config.hashedThrottles?.has(one.name) !== true || !Hashed.hasKey(one)) return [one.key]
  const { key, name } = one
  const isKept = has && !Hashed.is(key)
  if (isKept && !Hashed.countsBothForms(config.rules.get(name))) return [key]
  const [hash, live] = [HashKey.hashOf(store, config), yield* liveAt(store, config, name)]
  if (hash === undefined) return Hashed.is(key) && live.count === 0 ? [key] : undefined
  const hashed = hash(config.project, key)
  const clear = live.byHash.get(hashed)
  return isKept ? [key, hashed] : clear === undefined ? [hashed] : [hashed, clear]
})

/** Some throttle keys in every form that they count under. `had` has the ids of those that the job has already. */
export const inAllForms = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  resolved: ResolvedKeys,
  had: ReadonlyArray<string> = []
): Effect.fn.Return<ResolvedKeys | { readonly lacks: string }, SqlError> {
  const forms = new Map<ThrottleKey.ThrottleKey, ReadonlyArray<string | null>>()
  for (const one of resolved.throttles) {
    const found = yield* formsOf(store, config, one, had.includes(ThrottleKey.id(config.project, one)))
    if (found === undefined) return { lacks: one.name }
    forms.set(one, found)
  }
  return Hashed.replace(resolved, (one) => forms.get(one)?.map((key) => ({ ...one, key })) ?? [])
})

/** A job's stored keys, as they would be resolved afresh. */
const resolvedFrom = (config: ProjectConfig, throttles: ResolvedKeys["throttles"]): ResolvedKeys => {
  const isSerial = (name: string) => Kinds.orderOf(config.rules.get(name)) === "serial"
  const applying = throttles.map(({ key, name }) => KeyResolution.known(name, key ?? "", config.rules.get(name)))
  const again = KeyResolution.throttleKeysOf(applying, { json: () => null, value: () => null })
  const line = Result.getOrUndefined(again)?.line
  return {
    throttles: throttles.map((one) => (isSerial(one.name) ? { ...one, serial: true } : one)),
    ...(line !== undefined && { line })
  }
}

/** The keys that a job has to start under, if they are not those that it has. `fresh` are any that were just resolved. */
export const toStartUnder = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  job: Parameters<typeof keysOf>[0],
  fresh?: ResolvedKeys
): Effect.fn.Return<ResolvedKeys | { readonly lacks: string } | undefined, SqlError> {
  const had = job.gates ?? []
  if (fresh !== undefined) return yield* inAllForms(store, config, fresh, had)
  const throttles = keysOf(job)
  const found = yield* inAllForms(store, config, { throttles }, had)
  if ("lacks" in found) return found
  return found.throttles.length === throttles.length ? undefined : resolvedFrom(config, found.throttles)
})

/** `toStartUnder` for a claim's candidate. If that makes a throttle hashed, this marks it, and the config is then `"stale"`. */
export const ofCandidate = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  definition: Definition.Definition,
  candidate: Candidate,
  fresh: ResolvedKeys | undefined
): Effect.fn.Return<ResolvedKeys | { readonly lacks: string } | "stale" | undefined, SqlError> {
  const spec = { ...candidate.spec, throttles: fresh?.throttles ?? keysOf(candidate) }
  const names = HashKey.unmarked(config, sensitiveThrottles(config, definition, spec, candidate.payload))
  if (names.length > 0) return yield* Effect.as(HashKey.markThrottles(store, config, names), "stale" as const)
  return yield* toStartUnder(store, config, candidate, fresh)
})

/** The keys that a call of many jobs has to start under, or `undefined` if it cannot with this config in this process. */
export const ofCall = Effect.fnUntraced(function* (
  store: Store,
  config: ProjectConfig,
  definition: Definition.Definition,
  throttles: ReadonlyArray<ThrottleKey.ThrottleKey>
): Effect.fn.Return<ReadonlyArray<ThrottleKey.ThrottleKey> | undefined, SqlError> {
  const sensitive = Sensitivity.union(Definition.sensitivityOf(definition), sensitivityOf(config, definition.type))
  const attachments = definition.calls?.throttles.map(toStored) ?? []
  const names = HashKey.unmarked(config, sensitive ? Hashed.sensitiveThrottles(sensitive, attachments, throttles) : [])
  if (names.length > 0) return yield* Effect.as(HashKey.markThrottles(store, config, names), undefined)
  const found = yield* inAllForms(store, config, { throttles })
  return "lacks" in found ? undefined : found.throttles
})

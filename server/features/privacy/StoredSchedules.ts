/** Finds the keys that schedules' payloads are under, and rewrites them, the earlier ones in their histories too. */
import * as Effect from "effect/Effect"
import * as Result from "effect/Result"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import * as Encrypted from "../../../shared/features/privacy/Encrypted.ts"
import type { Spec } from "../../../shared/features/schedules/Spec.ts"
import type { Schedule } from "../../../shared/features/schedules/State.ts"
import * as Cipher from "../../engine/jobs/Cipher.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import * as Db from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import * as Streams from "../../storage/log/Streams.ts"
import { keyIdOf, placeOf } from "../schedules/Payload.ts"
import { kind, type Stream } from "../schedules/Stream.ts"
import { convert, pageOf, type Source, type Target, withConfigs } from "./Reencrypt.ts"

const isClear = (config: ProjectConfig, spec: Spec) =>
  !Encrypted.is(spec.payload) && Cipher.sensitivityOf(config, spec) !== undefined

const assess = Effect.fnUntraced(function* (store: Store, config: ProjectConfig, { name, state, stream }: Stream) {
  const rows = yield* store.sql<{ readonly data: string }>`
    select data::text from ${Streams.ofEntity(store, stream)} event where strpos(data::text, '"spec":{') > 0`
  const earlier = rows.map(({ data }) => JSON.parse(data) as { readonly spec?: Spec; readonly state?: Schedule })
  const specs = [state, ...earlier.map((event) => event.state ?? event)].flatMap(({ spec }) => spec ?? [])
  return {
    config,
    name,
    keyIds: specs.flatMap((spec) => keyIdOf(spec) ?? []),
    hasClear: specs.some((spec) => isClear(config, spec))
  }
})

type Found = Effect.Success<ReturnType<typeof assess>>

/** Gives `false` if the schedule is locked. A payload that is damaged stays as it is. */
const convertOne = Effect.fnUntraced(function* (store: Store, target: Target, { config, name }: Found) {
  const { project } = config
  const entity = yield* Entities.loadOne(store, kind, project, name, "skip")
  if (entity.version === 0) return false
  const place = placeOf(project, name)
  // The row has to equal the fold of the events, so one stored text must become one ciphertext.
  const converted = new Map<string, string>()
  const convertSpec = (spec: Spec): Spec => {
    if (!Encrypted.is(spec.payload) && !isClear(config, spec)) return spec
    const encrypt = (key: Cipher.Key, text: string) =>
      Cipher.encryptPayload(key, place.owner, text, Cipher.sensitivityOf(config, spec))
    const id = `${spec.type}\0${spec.payload}`
    const payload =
      converted.get(id) ??
      Result.getOrElse(
        convert(target, Cipher.decrypt(target.keyring, place, spec.payload), encrypt),
        () => spec.payload
      )
    converted.set(id, payload)
    return { ...spec, payload }
  }
  const convertState = (state: Schedule) => ({ ...state, spec: state.spec && convertSpec(state.spec) })
  yield* Entities.rewrite(store, kind, [{ ...entity, state: convertState(entity.state) }], (event) => {
    if (event._tag === "Snapshot") return { ...event, state: convertState(event.state) }
    return event._tag === "Defined" ? { ...event, spec: convertSpec(event.spec) } : event
  })
  return true
})

export const schedules: Source = Effect.fnUntraced(function* (store, after, size) {
  const page = store.sql`kind = ${kind.kind} and stream > ${after}::uuid order by stream limit ${size}`
  const entities = yield* Entities.select<Schedule>(Db.withFreePlanner(store), page)
  const found = yield* Effect.forEach(yield* withConfigs(store, entities), ([config, entity]) =>
    assess(store, config, entity)
  )
  return pageOf(store, found, entities[size - 1]?.stream, convertOne)
})

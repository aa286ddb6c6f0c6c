/** API keys. Only their hashes are stored: a key is 256 random bits, so a slow hash would add nothing. */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { createHash, randomBytes, timingSafeEqual } from "node:crypto"
import { KeyNotFound, PlanLimitExceeded } from "../../../shared/features/projects/Errors.ts"
import type { KeyInfo, NewKey, ProjectInfo } from "../../../shared/features/projects/Info.ts"
import * as Project from "../../../shared/features/projects/Project.ts"
import * as Text from "../../../shared/Text.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Entities from "../../storage/log/Entities.ts"
import { exclusively } from "./Change.ts"
import * as Streams from "./Streams.ts"

type Stream = Entities.Entity<Project.Key>

export const hashOf = (key: string): string => createHash("sha256").update(key).digest("hex")

/** Compares in constant time. Hashing first hides the secret's length. */
export const isSameSecret = (given: string, secret: string): boolean =>
  timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(secret)))

export const isWellFormed = (key: string): boolean => /^sp_(live|test)_sk_[0-9a-f]{64}$/.test(key)

export const isActive = ({ state }: Stream): boolean => state.revokedAt === null

export const describe = ({ project, state: { createdAt, hint, id, label, revokedAt } }: Stream): KeyInfo => ({
  id,
  project,
  name: label,
  hint,
  createdAt: new Date(createdAt),
  revokedAt: revokedAt === null ? null : new Date(revokedAt)
})

/** A project's keys, oldest first. */
export const list = (db: Db, project: string): Effect.Effect<ReadonlyArray<Stream>, SqlError> =>
  Effect.map(Entities.select<Project.Key>(db, db.sql`project = ${project} and kind = 'key'`), (keys) =>
    keys.toSorted((a, b) => a.state.createdAt - b.state.createdAt)
  )

/** The key with this hash, in any project. */
export const find = (db: Db, hash: string): Effect.Effect<Stream | undefined, SqlError> =>
  Effect.map(Entities.select<Project.Key>(db, db.sql`kind = 'key' and name = ${hash}`), ([key]) => key)

const append = (db: Db, entity: Stream, event: Project.KeyEvent, now: number) =>
  Effect.as(
    Entities.record(db, Streams.keys, [{ entity, events: [event] }], now),
    describe({ ...entity, state: Project.evolveKey(entity.state, event, now) })
  )

/**
 * Creates a key, if the plan allows another. Call it within `exclusively`. The same `seed` of 256 random bits gives the
 * same key, so a repeated request gets the same reply although the secret is not stored.
 */
export const issue = Effect.fnUntraced(function* (
  db: Db,
  project: ProjectInfo,
  label: string | null,
  now: number,
  seed: string = randomBytes(32).toString("hex")
): Effect.fn.Return<NewKey, PlanLimitExceeded | SqlError> {
  const prefix = `sp_${project.environment}_sk_`
  const key = prefix + hashOf(seed + project.name)
  const keys = yield* list(db, project.name)
  const issued = keys.find(({ name }) => name === hashOf(key))
  if (issued) return { key, ...describe(issued) }
  const most = project.limits.keys
  if (most !== null && keys.filter(isActive).length >= most) {
    const message = `The plan allows ${Text.plural(most, "active key")}. Revoke one first`
    return yield* new PlanLimitExceeded({ limit: "keys", message })
  }
  const id = `key_${randomBytes(8).toString("hex")}`
  const entity = Entities.blank(Streams.keys, project.name, hashOf(key))
  return { key, ...(yield* append(db, entity, { _tag: "Issued", id, label, hint: `${prefix}…${key.slice(-4)}` }, now)) }
})

/** Changes a key, given its id or the key itself. If `decide` returns no event, nothing changes. */
export const change = (
  db: Db,
  project: string,
  id: string,
  decide: (key: Project.Key) => Project.KeyEvent | undefined
): Effect.Effect<KeyInfo, KeyNotFound | SqlError> =>
  exclusively(
    db,
    Effect.fnUntraced(function* (now) {
      const hash = hashOf(id)
      const entity = (yield* list(db, project)).find(({ name, state }) => state.id === id || name === hash)
      if (entity === undefined) return yield* new KeyNotFound({ project })
      const event = decide(entity.state)
      return event ? yield* append(db, entity, event, now) : describe(entity)
    })
  )

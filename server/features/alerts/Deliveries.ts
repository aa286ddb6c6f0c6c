/**
 * The jobs that deliver alerts' messages, and the secrets that they are sent with.
 *
 * A job for a webhook or Slack is in the project `""`, which no call can name. So no key can reach it, no pause, limit or
 * plan applies to it, and no list, subscriber or rule sees it. Its payload names the alert and has no secret.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import { controlOf } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import * as Settings from "../../../shared/engine/jobs/Settings.ts"
import { isFinished } from "../../../shared/engine/jobs/State.ts"
import type { Notice } from "../../../shared/features/alerts/Alert.ts"
import { compose } from "../../../shared/features/alerts/Message.ts"
import { QUEUE as HOOKS } from "../../../shared/features/hooks/Call.ts"
import { findAll } from "../../engine/jobs/Find.ts"
import { insert } from "../../engine/jobs/Insert.ts"
import { hasTag } from "../../engine/jobs/Rows.ts"
import type { Store } from "../../engine/jobs/Store.ts"
import type { Db } from "../../storage/database/Db.ts"
import * as Attach from "../flows/Attach.ts"
import * as Address from "./Address.ts"

export const lane = { project: "", type: "@alert", queue: "@alerts" } as const

/** About 30 attempts fit in the deadline. That also bounds how many messages can wait behind a receiver that is down. */
export const settings = {
  priority: 0,
  maxAttempts: 100,
  timeout: 15_000,
  deadlineIn: 86_400_000,
  retry: { _tag: "Exponential", base: 5000, factor: 2, max: 3_600_000, jitter: 0.2 }
} as const satisfies Partial<Settings.JobSpec>

interface Named {
  readonly project: string
  readonly name: string
}

const tagOf = ({ name, project }: Named) => `${project}\x1F${name}`

const draft = Effect.fnUntraced(function* (
  store: Store,
  alert: Named,
  { kind, rule: { notify } }: Notice
): Effect.fn.Return<Pick<NewJob, "project" | "spec">, SqlError> {
  if (notify.kind !== "job") {
    const { project, ...own } = lane
    return { project, spec: { ...own, ...settings, tags: [tagOf(alert)], ...(kind === "test" && { maxAttempts: 1 }) } }
  }
  // Every worker serves the hooks' queue, so the job is not behind the queue that its alert is about.
  const { definition } = controlOf(yield* store.configs.current(store, alert.project), "job_type", notify.target)
  return { project: alert.project, spec: Settings.spec(notify.target, { queue: HOOKS }, definition?.settings ?? {}) }
})

/** Enqueues a message, bypassing quotas and limits. It is a continuation of the one before, if that is unfinished. */
export const enqueue: (store: Store, alert: Named, notice: Notice, now: number) => Effect.Effect<void, SqlError> =
  Effect.fnUntraced(function* (store, alert, notice, now) {
    const payload = JSON.stringify(compose(notice, { ...alert, address: yield* Address.read(store) }, now))
    const job: NewJob = { ...(yield* draft(store, alert, notice)), id: notice.jobId, payload, replaces: false }
    const [earlier] = yield* findAll(store, notice.after === null ? [] : [notice.after])
    if (earlier !== undefined && !isFinished(earlier)) {
      const linked: ReadonlyArray<NewJob> = [{ ...job, spec: { ...job.spec, after: [{ id: earlier.id, on: "any" }] } }]
      // It is refused only if the earlier one went to another kind of destination.
      if ((yield* Attach.validate(store, linked)) === undefined)
        return yield* Effect.andThen(insert(store, linked), Attach.afterInsert(store, linked))
    }
    yield* insert(store, [job])
  })

/** The part of a destination that is never shown. */
export interface Secrets {
  readonly kind: "webhook" | "slack"
  readonly url: string
  readonly secret: string | null
}

/** Read for each attempt, so that a corrected URL or a new secret applies to the messages that are being retried. */
export const secretsOf = (db: Db, { name, project }: Named): Effect.Effect<Secrets | undefined, SqlError> =>
  Effect.map(
    db.sql<Secrets>`select kind, url, secret from ${db.schema}.alert_destinations where project = ${project} and name = ${name}`,
    ([row]) => row
  )

/** Stores an alert's secrets, and gives whether they are new. */
export const keepSecrets = (db: Db, { name, project }: Named, given: Secrets): Effect.Effect<boolean, SqlError> =>
  Effect.map(
    db.sql`
      insert into ${db.schema}.alert_destinations as stored (project, name, kind, url, secret)
      values (${project}, ${name}, ${given.kind}, ${given.url}, ${given.secret})
      on conflict (project, name) do update
      set (kind, url, secret, is_retired) = (excluded.kind, excluded.url, excluded.secret, false)
      where stored is distinct from excluded returning 1`,
    (rows) => rows.length > 0
  )

/** Deletes the retired secrets that no unfinished message needs. */
export const sweepSecrets = (db: Db): Effect.Effect<void, SqlError> => {
  const { schema, sql } = db
  const tag = sql`retired.project || chr(31) || retired.name collate "default"`
  return Effect.asVoid(sql`
    delete from ${schema}.alert_destinations where ctid = any(array(
      select ctid from ${schema}.alert_destinations retired where is_retired and not exists (
        select from ${schema}.jobs job where ${hasTag(db, tag)} and project = ${lane.project}
      ) for update skip locked))`)
}

/** Deletes an alert's secrets, as soon as its last message has gone. */
export const retireSecrets = (db: Db, { name, project }: Named): Effect.Effect<void, SqlError> =>
  Effect.andThen(
    db.sql`
      update ${db.schema}.alert_destinations set is_retired = true
      where project = ${project} and name = ${name} and not is_retired`,
    sweepSecrets(db)
  )

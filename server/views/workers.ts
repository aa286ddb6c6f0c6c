import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as Rulebook from "../../shared/control/Rulebook.ts"
import { QUEUE as HOOKS } from "../../shared/hook/Call.ts"
import type { QueueView, WorkerView } from "../../shared/view/Info.ts"
import * as Db from "../database/Db.ts"
import * as Transaction from "../database/Transaction.ts"

interface Row extends Rulebook.Crew, Pick<WorkerView, "host" | "pid" | "remote"> {
  readonly startedAt: number
  readonly heartbeatAt: number
  readonly expiresAt: number
  readonly isAlive: boolean
}

const crewsOf = (db: Db.Db, project: string) => db.sql<Row>`
  select id, name, "group", concurrency, types, queues, host, pid, remote, expires_at > ${db.now} as "isAlive",
    ${Db.millis(db, "started_at")} as "startedAt", ${Db.millis(db, "expires_at")} as "expiresAt",
    ${Db.millis(db, db.sql`least(expires_at - lease, ${db.now})`)} as "heartbeatAt"
  from ${db.schema}.workers where project = ${project} order by name, "group", id`

/** The crews whose lease has not run out. */
export const liveCrews = (db: Db.Db, project: string): Effect.Effect<ReadonlyArray<Rulebook.Crew>, SqlError> =>
  Effect.map(crewsOf(db, project), (rows) => rows.filter(({ isAlive }) => isAlive))

export const serves = (crew: Rulebook.Crew, { queue, type }: Rulebook.Lane): boolean =>
  crew.types.includes(type) && Rulebook.servesQueue(crew, queue)

const runningOn = (db: Db.Db, crews: ReadonlyArray<Row>) => db.sql<{ readonly id: string; readonly running: number }>`
  select id, (select count(*)::integer from ${db.schema}.jobs where state = 'processing' and worker = crew.id) as running
  from unnest(${crews.map(({ id }) => id)}::uuid[]) as crew (id)`

const statusOf = ({ isAlive, remote, types }: Row, isPaused: boolean): WorkerView["status"] => {
  if (!isAlive) return "silent"
  if (types.length === 0 && !remote) return "draining"
  return isPaused ? "paused" : "working"
}

export const workerViews: (db: Db.Db, book: Rulebook.Rulebook) => Effect.Effect<ReadonlyArray<WorkerView>, SqlError> =
  Effect.fnUntraced(function* (db, book) {
    const crews = yield* crewsOf(db, book.project)
    const [running] = yield* Transaction.send(db, [runningOn(db, crews)])
    return crews.map((crew) => {
      const { isAlive: _, ...shown } = crew
      const pause = Rulebook.pauseOfCrew(book, crew)
      return {
        ...shown,
        queues: crew.queues?.filter((queue) => queue !== HOOKS) ?? null,
        startedAt: new Date(crew.startedAt),
        heartbeatAt: new Date(crew.heartbeatAt),
        expiresAt: new Date(crew.expiresAt),
        paused: pause !== undefined,
        status: statusOf(crew, pause !== undefined),
        pausedAs: pause === undefined ? null : { kind: pause.kind === "group" ? "group" : "worker", name: pause.name },
        running: running.find(({ id }) => id === crew.id)?.running ?? 0
      }
    })
  })

/** Crews as the pages of queues and job types list them. */
export const serversOf = (book: Rulebook.Rulebook, crews: ReadonlyArray<Rulebook.Crew>): QueueView["workers"] =>
  crews.map((crew) => {
    const { concurrency, group, id, name } = crew
    return { id, name, group, concurrency, paused: Rulebook.pauseOfCrew(book, crew) !== undefined }
  })

/**
 * Refuses an ask or an await that would deadlock, by a wait-for graph of mailboxes. A message keeps its mailbox while it
 * or a child job waits for a reply, so each such wait is an edge from that mailbox to the one that has to reply. An edge
 * counts while both of its jobs are unfinished, so nothing has to remove it in time. A mailbox is stored as a digest,
 * which keeps users' keys out.
 */
import * as Effect from "effect/Effect"
import type { SqlError } from "effect/sql/SqlError"
import * as ThrottleKey from "../../../shared/engine/throttles/ThrottleKey.ts"
import { inWords } from "../../../shared/features/actors/Message.ts"
import * as Mailbox from "../../../shared/features/throttles/Mailbox.ts"
import type { JobContext } from "../../engine/jobs/CurrentJob.ts"
import type { Db } from "../../storage/database/Db.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"
import * as Locks from "../../storage/database/Locks.ts"
import { invalid } from "../steps/Call.ts"

/** The nearest message that waits while this job does: itself, or one that has it among its children, at any depth. */
const holderOf = ({ schema, sql }: Db, { id, project }: JobContext) => {
  const mailboxes = ThrottleKey.range(project, ThrottleKey.builtIn.mailbox).from
  const isMessage = sql`coalesce(starts_with(chain.gate, ${mailboxes}), false)`
  return sql<{ readonly id: string; readonly gate: string }>`
    with recursive chain as (
      select id, gates[1] as gate, batches from ${schema}.jobs where id = ${id}
      union all
      select parent.* from chain, lateral (
        select id, spawned_by from ${schema}.jobs where id = coalesce(chain.batches[1], chain.id) offset 0
      ) awaited, lateral (
        select id, gates[1], batches from ${schema}.jobs where id = awaited.spawned_by and awaited.id = any(children) offset 0
      ) parent where not ${isMessage}
    ) select id, gate from chain where ${isMessage}`
}

const isOpen = ({ schema, sql }: Db) => sql`(
  (select true from ${schema}.jobs where id = ask.message) and (select true from ${schema}.jobs where id = ask.holder)
) is true`

/** A mailbox, and all that it waits for. */
const reachedFrom = (db: Db, mailbox: string) =>
  Effect.map(
    db.sql<{ readonly mailbox: string }>`
      with recursive reached (mailbox) as (
        select ${mailbox}::uuid
        union select next.target from reached, lateral (
          select target from ${db.schema}.actor_asks ask where source = reached.mailbox and ${isOpen(db)} offset 0
        ) next
      ) select mailbox from reached`,
    (rows) => rows.map((row) => row.mailbox)
  )

/**
 * Records that `asker` waits for `message`, and gives the effect that withdraws this. Call it in a transaction. A circle
 * is an `InvalidStep` defect.
 */
export const enter = Effect.fnUntraced(function* (
  db: Db,
  asker: JobContext,
  message: { readonly id: string; readonly project: string; readonly to: Mailbox.Address },
  verb: "ask" | "await"
): Effect.fn.Return<Effect.Effect<unknown, SqlError>, SqlError> {
  const [holder] = yield* holderOf(db, asker)
  if (holder === undefined) return Effect.void
  const [source, target] = [derivedId([holder.gate]), derivedId([Mailbox.idOf(message.project, message.to)])]
  const own = inWords(Mailbox.addressAt(holder.gate))
  if (source === target)
    return yield* invalid(
      `${own} cannot ${verb} itself, since it takes no other message until this one has ended. Use tell`
    )

  // An asker locks its own mailbox and each that it reaches, so of two asks that close a circle, the later sees it.
  const locked = new Set<string>()
  for (let wanted = [source, target]; wanted.length > 0;) {
    yield* Locks.takeRows(
      db,
      wanted.map((mailbox) => ["ask", mailbox])
    )
    for (const mailbox of wanted) locked.add(mailbox)
    const reached = yield* reachedFrom(db, target)
    if (reached.includes(source)) {
      return yield* invalid(
        `${own} cannot ${verb} ${inWords(message.to)}, which is waiting for it, directly or through others. A circle of asks is a deadlock, so use tell for one of them`
      )
    }
    wanted = reached.filter((mailbox) => !locked.has(mailbox))
  }
  yield* db.sql.batch([
    db.sql`delete from ${db.schema}.actor_asks ask where source = ${source} and not ${isOpen(db)}`,
    db.sql`
      insert into ${db.schema}.actor_asks (source, message, holder, target)
      values (${source}, ${message.id}, ${holder.id}, ${target}) on conflict do nothing`
  ])
  return db.sql`delete from ${db.schema}.actor_asks where source = ${source} and message = ${message.id}`
})

/** Sends jobs to mailboxes, without an actor behind them. */
import { Effect } from "effect"
import { definitionIn, enqueueTogether } from "../../../../server/engine/jobs/Enqueue.ts"
import { receiptFor } from "../../../../server/engine/jobs/Enqueuer.ts"
import { insert } from "../../../../server/engine/jobs/Insert.ts"
import { host } from "../../../../server/entries/api/Spoor.ts"
import * as Mailbox from "../../../../shared/features/throttles/Mailbox.ts"

export const mailboxOf = (key: string): Mailbox.Address => ({ actor: "Account", key })

/** Enqueues jobs by name, as messages to the mailbox `key`, and gives their ids. */
export const sendAll = Effect.fnUntraced(function* (type: string, key: string, count: number, options?: object) {
  const { client: own } = yield* host
  // The guards would refuse a message whose type a worker runs as a plain job.
  const client: typeof own = { ...own, enqueuer: (_, jobs) => Effect.as(insert(own.store, jobs), receiptFor(jobs)) }
  const definition = definitionIn(yield* client.store.configs.current(client.store, client.project), type)
  const payloads = Array.from({ length: count }, () => ({ key }))
  const { ids } = yield* enqueueTogether(client, type, [
    { definition, payloads, options, amend: (spec) => Mailbox.addressed(spec, mailboxOf(key)) }
  ])
  return ids
})

export const send = (type: string, key: string, options?: Parameters<typeof sendAll>[3]) =>
  Effect.map(sendAll(type, key, 1, options), ([id = ""]) => id)

import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

const Fulfil = Job.make("Fulfil", { payload: z.object({ orderId: z.string() }) })

let connection: Promise<Spoor> | undefined

/** One connection for the life of the instance. A failure to connect is not kept, so the next request tries again. */
const connect = () =>
  (connection ??= Spoor.connect({ migrate: false, connections: 4, ambient: false }).catch((error: unknown) => {
    connection = undefined
    throw error
  }))

export const handler = async ({ orderId }: { readonly orderId: string }): Promise<{ readonly jobId: string }> => {
  const spoor = await connect()
  // The platform may deliver an event twice.
  return {
    jobId: await spoor.enqueue(Fulfil, { orderId }, { idempotencyKey: `fulfil:${orderId}`, onDuplicate: "skip" })
  }
}

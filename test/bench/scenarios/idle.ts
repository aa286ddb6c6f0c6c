import { once } from "node:events"
import { type AddressInfo, connect, createServer } from "node:net"
import { setTimeout } from "node:timers/promises"
import { statementReader } from "../../support/wire.ts"
import type { Trial } from "../Scenario.ts"

/** Until the polling has backed off. */
const SETTLE = 5000

/** Counts on the wire what a worker with default settings sends once it has run out of jobs. */
export const idle =
  ({ seconds }: { readonly seconds: number }): Trial =>
  async ({ open, scale, url }) => {
    const target = new URL(url)
    let statements = 0
    const proxy = createServer((client) => {
      const read = statementReader()
      const server = connect(Number(target.port), target.hostname)
      client.on("data", (chunk: Buffer) => (statements += read(chunk).length))
      client.pipe(server).pipe(client)
    }).listen(0, target.hostname)
    await once(proxy, "listening")
    const port = String((proxy.address() as AddressInfo).port)

    const system = await open({ url: Object.assign(new URL(url), { port, search: "sslmode=disable" }).href })
    await system.work({ inFlight: 10, handle: () => {} })
    await system.enqueue({ n: 0 })
    await setTimeout(SETTLE)
    statements = 0
    await setTimeout(seconds * 1000 * scale)
    const rate = statements / (seconds * scale)
    await system.close()
    return { "statements/s": rate }
  }

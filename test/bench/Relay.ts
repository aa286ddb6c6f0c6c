/**
 * A loopback relay in front of the trial's Postgres, which delays what passes and counts the statements. It has a
 * process of its own, so that a busy event loop in the system under test does not lengthen the delay.
 */
import { fork } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Socket } from "node:net"
import { statementReader } from "../support/wire.ts"

/** The longest that the relay sleeps, in milliseconds, before it looks at its sockets again. */
const SLICE = 0.25

/** Gives a function that runs tasks in order, each after `delay` ms. Timers are only good to a whole millisecond. */
const delayLine = (delay: number) => {
  const queue: Array<{ readonly due: number; readonly task: () => void }> = []
  const sleeper = new Int32Array(new SharedArrayBuffer(4))
  const advance = () => {
    Atomics.wait(sleeper, 0, 0, Math.min(SLICE, (queue[0]?.due ?? 0) - performance.now()))
    while (queue[0] !== undefined && queue[0].due <= performance.now()) queue.shift()?.task()
    if (queue.length > 0) setImmediate(advance)
  }
  return (task: () => void) => {
    if (queue.push({ due: performance.now() + delay, task }) === 1) setImmediate(advance)
  }
}

const serve = (target: URL, delay: number) => {
  const later = delayLine(delay)
  const forward = (from: Socket, to: Socket) =>
    from
      .on("data", (chunk: Buffer) => later(() => to.write(chunk)))
      .on("close", () => later(() => to.end()))
      .on("error", () => {})
  let statements = 0
  const listener = createServer({ noDelay: true }, (client) => {
    const server = connect({ host: target.hostname, port: Number(target.port), noDelay: true })
    const read = statementReader()
    forward(client, server).on("data", (chunk: Buffer) => (statements += read(chunk).length))
    forward(server, client)
  }).listen(0, target.hostname, () => process.send?.((listener.address() as AddressInfo).port))
  process.on("message", () => process.send?.(statements)).on("disconnect", () => process.exit())
}

/** Starts a relay that adds `delay` milliseconds each way. It ends with this process. */
export const startRelay = async (url: string, delay = 0) => {
  const target = new URL(url)
  const relay = fork(import.meta.filename, [target.host, String(delay)])
  const reply = async () => Number((await once(relay, "message"))[0])
  return {
    url: Object.assign(target, { port: String(await reply()), search: "sslmode=disable" }).href,
    /** How many have been sent through it so far. */
    statements: () => {
      relay.send("statements")
      return reply()
    }
  }
}

if (process.argv[1] === import.meta.filename) serve(new URL(`postgres://${process.argv[2]}`), Number(process.argv[3]))

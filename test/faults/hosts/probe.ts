/** A program for the sandbox. It sends datagrams between two hosts through each fault, and prints what arrived. */
import { Effect, type Scope } from "effect"
import { createSocket } from "node:dgram"
import { spawnCommand } from "../../support/children.ts"
import { bothWays, startNetwork } from "./network.ts"

const ECHO = `
  const socket = require("node:dgram").createSocket("udp4")
  socket.on("message", (text, { port, address }) => (console.log(String(text)), socket.send(text, port, address)))
  socket.bind(7, () => console.log("Ready"))`

const SENT = 100

const probe = Effect.gen(function* () {
  const { address, delay, drop, enter } = yield* startNetwork(["here", "there"])
  const [command, ...via] = enter("there")
  const echo = yield* spawnCommand(command, [...via, process.execPath, "-e", ECHO])
  yield* echo.logged("Ready")

  const through = Effect.fnUntraced(function* (
    name: string,
    fault: Effect.Effect<Effect.Effect<boolean>, never, Scope.Scope>
  ) {
    const hasStruck = yield* fault
    const [times, errors]: [Array<number>, Array<string>] = [[], []]
    const socket = createSocket("udp4").on("error", ({ message }) => errors.push(message))
    // Only a connected socket hears of a refusal.
    yield* Effect.callback<void>((resume) => socket.connect(7, address("there"), () => resume(Effect.void)))
    const began = performance.now()
    socket.on("message", () => times.push(performance.now() - began))
    for (let n = 0; n < SENT; n++) socket.send(name)
    yield* Effect.sleep(1500)
    socket.close()
    const heard = echo.log.filter((line) => line === name).length
    return [name, { heard, answered: times.length, soonest: times[0], errors, hasStruck: yield* hasStruck }] as const
  }, Effect.scoped)

  return Object.fromEntries([
    yield* through("cut", drop(bothWays(["here"], ["there"]))),
    yield* through("one way", drop([{ from: ["there"], to: ["here"] }])),
    yield* through("lossy", drop([{ from: ["here"], to: ["there"] }], 50)),
    yield* through("delayed", delay("here", 300, 300)),
    yield* through("healed", drop([{ from: ["there"], to: ["there"] }]))
  ])
})

console.log(JSON.stringify(await Effect.runPromise(Effect.scoped(probe))))

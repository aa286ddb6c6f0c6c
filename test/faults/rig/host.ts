/** A process that is started again whenever it ends. */
import { Effect, Fiber, Latch, Option } from "effect"
import * as os from "node:os"
import { type Child, spawnProgram } from "../../support/children.ts"
import { keepLog } from "./logs.ts"

interface Options {
  readonly name: string
  readonly program: string
  readonly args?: ReadonlyArray<string>
  /** The command that takes it to its network namespace. */
  readonly via: ReadonlyArray<string> | undefined
  readonly env: NodeJS.ProcessEnv
  /** What it prints once it is up. */
  readonly greeting: string
}

/** Long enough for several tries on a busy machine, with faults in the way. */
const START = 120_000

/** Well beyond a worker's grace period, and the waits for Postgres that follow it. */
const SHUTDOWN = 40_000

export const startHost = Effect.fnUntraced(function* (incidents: Array<string>, options: Options) {
  const { args = [], env, greeting, name, program, via } = options
  const up = Latch.makeUnsafe()
  let current: Child | undefined
  let doomed: Child | undefined
  let clockOffset = 0

  const live = Effect.gen(function* () {
    const child = yield* spawnProgram(program, { args, env, clockOffset, via })
    yield* keepLog(name)(child)
    // This process has the proxies and times the faults, so it needs priority when the cores are busy.
    os.setPriority(child.pid, Math.min(19, os.getPriority() + 10))
    // One that starts during an outage gives up, as it should.
    if ((yield* Effect.exit(child.logged(greeting)))._tag === "Failure") return yield* Effect.sleep(300)
    current = child
    yield* up.open
    const ending = yield* child.exited
    yield* up.close
    if (doomed !== child) incidents.push(`${name} (process ${child.pid}) ended unasked, with ${ending}`)
  })
  const keeper = yield* Effect.forkScoped(Effect.forever(Effect.scoped(live)))
  const late = Effect.delay(Effect.die(new Error(`${name} does not start: see ${name}.log`)), START)

  /** Waits until it is up. */
  const process = Effect.map(Effect.raceAllFirst([up.await, Fiber.join(keeper), late]), () => current as Child)

  return {
    name,
    process,
    /** Signals it to end, and waits until it has. */
    end: Effect.fnUntraced(function* (signal: "SIGKILL" | "SIGTERM") {
      const child = (doomed = yield* process)
      yield* up.close
      yield* child.signal(signal)
      if (Option.isSome(yield* Effect.timeoutOption(child.exited, SHUTDOWN))) return
      incidents.push(`${name} (process ${child.pid}) was still running ${SHUTDOWN / 1000} seconds after ${signal}`)
      yield* child.kill
    }),
    /** Its clock jumps, and stays that far off through restarts. */
    setClock: (offset: number) => Effect.flatMap(process, (child) => child.setClock((clockOffset = offset)))
  }
})

export type Host = Effect.Success<ReturnType<typeof startHost>>

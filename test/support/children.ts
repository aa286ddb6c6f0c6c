/** Child processes that end with their scope. The fault run uses them too, so this needs no test runner. */
import { Effect, Schedule } from "effect"
import { spawn, type SpawnOptions } from "node:child_process"
import { join } from "node:path"
import { createInterface } from "node:readline"
import { bundled } from "./bundle.ts"

/** Starts a command. Whatever is left of it is killed when the scope closes. */
export const spawnCommand = Effect.fnUntraced(function* (
  command: string,
  args: ReadonlyArray<string>,
  options: Pick<SpawnOptions, "env" | "cwd" | "uid" | "gid"> = {}
) {
  const child = spawn(command, args, options)
  /** The lines of its output and its errors so far. */
  const log: Array<string> = []
  for (const stream of [child.stdout, child.stderr]) createInterface(stream).on("line", (line) => log.push(line))
  child.on("error", (error) => log.push(error.message))
  child.stdin.on("error", (error) => log.push(error.message))

  let ending: number | NodeJS.Signals | null | undefined
  const closed = new Promise<typeof ending>((resolve) =>
    child.on("close", (code, signal) => resolve((ending = code ?? signal)))
  )
  const exited = Effect.promise(() => closed)
  const signal = (name: NodeJS.Signals) => Effect.sync(() => void child.kill(name))
  const kill = Effect.andThen(signal("SIGKILL"), exited)
  yield* Effect.addFinalizer(() => kill)

  const logged = Effect.fnUntraced(function* (text: string) {
    const isWanted = (line: string) => line.includes(text)
    yield* Effect.sync(() => log.some(isWanted) || ending !== undefined).pipe(
      Effect.repeat({ until: (isOver) => isOver, schedule: Schedule.spaced(10) }),
      Effect.timeoutOption("50 seconds")
    )
    const line = log.find(isWanted)
    return line ?? (yield* Effect.die(new Error(`No "${text}" (${ending ?? "running"}):\n${log.join("\n")}`)))
  })

  return {
    pid: Number(child.pid),
    log,
    /** Waits for a line that contains `text`, and gives it. */
    logged,
    /** Waits for it to end, and gives its exit code, or the signal that ended it. */
    exited,
    signal,
    kill,
    suspend: signal("SIGSTOP"),
    resume: signal("SIGCONT"),
    /** Puts the clock of a program from `spawnProgram` this many milliseconds off. */
    setClock: (offset: number) => Effect.sync(() => void child.stdin.write(`${offset}\n`))
  }
})

export type Child = Effect.Success<ReturnType<typeof spawnCommand>>

/**
 * Starts a TypeScript program, with its clock `clockOffset` milliseconds off. It should import `server/index.ts` by
 * path, since in a child `spoor` is the last build.
 */
export const spawnProgram = (
  program: string,
  options: {
    readonly args?: ReadonlyArray<string>
    readonly env?: NodeJS.ProcessEnv
    readonly clockOffset?: number
    /** A command that becomes the program, such as `nsenter` with its options. */
    readonly via?: ReadonlyArray<string> | undefined
  } = {}
) =>
  Effect.flatMap(bundled(program), (path) => {
    const node = [process.execPath, "--import", join(import.meta.dirname, "preload.ts")]
    const [command = "", ...args] = [...(options.via ?? []), ...node, path, ...(options.args ?? [])]
    return spawnCommand(command, args, {
      env: { ...process.env, TEST_CLOCK_OFFSET: String(options.clockOffset ?? 0), ...options.env }
    })
  })

import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { closeSync, existsSync, openSync } from "node:fs"
import { Jobs, Spoor } from "spoor"
import manifest from "../../../../package.json" with { type: "json" }
import { withSpoor } from "../../../support/spoor.ts"
import { json, launch, refusal, spoor } from "./terminal.ts"

const nowhere = { env: { DATABASE_URL: "postgres://app:hunter2@127.0.0.1:1/app" } }

describe("the spoor command", () => {
  it.live("gives help and its version without a database", () =>
    Effect.gen(function* () {
      const bare = yield* spoor([], nowhere)
      expect(bare).toMatchObject({ code: 0, stderr: "" })
      expect(bare.stdout).toMatch(/demo[^]*serve[^]*work[^]*jobs[^]*migrate[^]*verify[^]*rebuild/)
      expect((yield* spoor(["jobs", "enqueue", "--help"], nowhere)).stdout).toMatch(/--file[^]*--json[^]*--schema/)
      expect((yield* spoor(["--version"], nowhere)).stdout).toBe(`spoor v${manifest.version}\n`)
    })
  )

  it.live.each([
    [["jobs", "lst"], 'Unknown subcommand "lst" for "spoor jobs". Did you mean list?'],
    [["verify", "--jsno"], "Did you mean --json?"],
    [["jobs", "show"], 'Missing required argument: id. See "spoor jobs show --help".'],
    [["jobs", "list", "--state", "failed"], "Expected any of scheduled, "],
    [["jobs", "enqueue", "A", "--delay", "30"], '--delay: "30". Expected a duration such as'],
    [["jobs", "enqueue", "A", "--run-at", "2030-01-31T09:00"], "Expected a time with its zone"],
    [["jobs", "list", "--schema", "a;b"], "--schema: Expected a letter"],
    [["rebuild", "--project", "acme"], "This command takes no --project, since it works on the whole schema"]
  ] as const)("answers %j with one line and the code 2", ([args, line]) =>
    Effect.map(refusal(args, { code: 2 }), (said) => expect(said).toContain(line))
  )

  it.live("names an unreachable database without its password, and gives a stack only when asked", () =>
    Effect.gen(function* () {
      expect(yield* refusal(["jobs", "list"], nowhere)).toBe(
        "Cannot use Postgres at 127.0.0.1:1: connection refused. Check that it is running, and the host and port in DATABASE_URL"
      )
      expect((yield* spoor(["jobs", "list", "--log-level", "debug"], nowhere)).stderr).toMatch(/\n +at .+:\d+:\d+/)
    })
  )

  it.live("takes the project from its flag, else from the environment", () =>
    Effect.gen(function* () {
      const id = yield* Jobs.enqueue("A").pipe(Spoor.withProject("acme"))
      const env = { SPOOR_PROJECT: "acme" }
      expect(yield* json(["jobs", "list"], { env })).toMatchObject({ data: [{ id }] })
      expect(yield* json(["--project", "other", "jobs", "list"], { env })).toEqual({ data: [], next_cursor: null })
      expect(yield* refusal(["jobs", "list"], { env: { SPOOR_SCHEMA: "a;b" } })).toMatch(/^SPOOR_SCHEMA: Expected/)
    }).pipe(withSpoor())
  )

  it.live("takes a closed pipe for no error", () =>
    Effect.gen(function* () {
      const id = yield* Jobs.enqueue("A", "x".repeat(500_000))
      const { child, ended } = yield* launch(["jobs", "show", id, "--json"])
      child.stdout?.once("data", () => child.stdout?.destroy())
      const { code, stderr, stdout } = yield* ended
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
      expect(stdout.length).toBeLessThan(500_000)
    }).pipe(withSpoor())
  )

  it.live.runIf(existsSync("/dev/full"))("fails when its output cannot be stored", () =>
    Effect.gen(function* () {
      const stdout = openSync("/dev/full", "w")
      const line = yield* refusal(["migrate", "--print"], { stdout })
      closeSync(stdout)
      expect(line).toBe("Cannot write the output: no space left on device")
    })
  )
})

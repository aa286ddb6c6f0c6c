/** What a newcomer types and sees, with no database of their own. */
import { execFile } from "node:child_process"
import { promisify } from "node:util"
import { expect, it } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { blocksOf, commandsOf, pages, read } from "../examples/manual.ts"
import { projectWith } from "./built.ts"
import { environment } from "./projects.ts"

it("the manual installs this version, with the peer that it needs", () => {
  const tarball = `spoor-${manifest.version}.tgz`
  const stale = pages.filter((page) => (read(page).match(/spoor-\d\S*\.tgz/g) ?? []).some((name) => name !== tarball))
  expect(stale, `npm pack makes ${tarball}, by the version in package.json. Write that name in these pages`).toEqual([])

  const minor = /\d+\.\d+/.exec(manifest.peerDependencies.effect)?.[0]
  for (const page of ["README.md", "docs/getting-started.md"]) {
    expect(commandsOf(read(page)), `The install command of ${page}`).toContain(
      `npm install effect@${minor} zod path/to/${tarball}`
    )
  }
})

it("the README's first program runs, and only a command that may write says which database it uses", async () => {
  const program = blocksOf(read("README.md")).find(({ language }) => language === "ts")?.code ?? ""
  expect(program).toBe(read("examples/promiseFirstJob.ts"))
  const options = {
    cwd: projectWith({ "first.mjs": program }),
    env: { ...environment(process.execPath), DATABASE_URL: "" }
  }
  const node = (...args: Array<string>) => promisify(execFile)(process.execPath, args, options)
  const spoor = (...args: Array<string>) => node(`node_modules/spoor/${manifest.bin.spoor}`, ...args)
  const note = "Using embedded Postgres, since DATABASE_URL is not set.\n"

  // An empty list would be a puzzle to someone who meant another database.
  expect((await spoor("jobs", "list")).stderr).toMatch(new RegExp(`^${note}Creating Spoor's tables in schema spoor\n`))
  expect(await node("first.mjs")).toEqual({
    stdout: expect.stringMatching(/^.*Using embedded Postgres.*\nHello, world!\n$/),
    stderr: ""
  })
  expect(await spoor("jobs", "list")).toEqual({
    stdout: expect.stringMatching(/Greet +default +succeeded/),
    stderr: ""
  })
  expect((await spoor("jobs", "enqueue", "Greet", '{"name":"Ada"}')).stderr).toBe(note)
  expect((await spoor("migrate")).stderr).toBe(note)
})

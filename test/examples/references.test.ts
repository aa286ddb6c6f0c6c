/** Whatever the manual refers to exists: pages, headings, files, exports, routes, scripts and commands. */
import * as NodeServices from "@effect/platform-node/NodeServices"
import { describe, expect, it } from "@effect/vitest"
import { Effect, String } from "effect"
import * as CliOutput from "effect/cli/CliOutput"
import * as Command from "effect/cli/Command"
import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import * as main from "spoor"
import * as http from "spoor/http"
import * as otel from "spoor/otel"
import * as promise from "spoor/promise"
import * as testing from "spoor/testing"
import manifest from "../../package.json" with { type: "json" }
import { spoor } from "../../server/entries/cli/commands/index.ts"
import { pages, proseOf, read, root, snippetsOf } from "./manual.ts"

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (page: string) =>
  [...proseOf(read(page)).matchAll(/^#+ (.+)/gm)].map(([, title = ""]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, "")
      .replaceAll(" ", "-")
  )

const linksOf = (page: string) =>
  [...proseOf(read(page)).matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    path: path ? join(dirname(page), path) : page,
    anchor
  }))

const entries: ReadonlyArray<Record<string, unknown>> = [main, promise, http, otel, testing]

/** Whether code such as `Jobs.get` names one of Spoor's modules, and a member that it lacks. */
const isUnknownMember = (module: string, member: string) => {
  const owners = entries.flatMap((entry) => entry[module] ?? [])
  return owners.length > 0 && !owners.some((owner) => member in Object(owner))
}

/** The arguments of each `spoor` command in a line of shell. */
const commandsIn = (line: string) =>
  [...line.matchAll(/(?:^|npx )spoor ((?:"[^"]*"|'[^']*'|[^"'|>&#)])+)/g)].map(([, rest = ""]) =>
    [...rest.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([word, double, single]) => double ?? single ?? word)
  )

/** The real command line, stopped between reading its arguments and acting on them. */
const parse = Command.runWith(Command.provideEffectDiscard(spoor, Effect.fail({ _tag: "Parsed" } as const)), {
  version: ""
})

/** A sentence may name a command without its arguments. */
const complaintsAbout = Effect.fnUntraced(function* (args: ReadonlyArray<string>) {
  const errors: Array<{ readonly _tag: string; readonly message: string }> = []
  const presenter = CliOutput.layerPresenter({
    present: (event) => Effect.sync(() => event._tag === "InvalidInvocation" && errors.push(...event.errors))
  })
  yield* Effect.ignore(Effect.provide(parse(args), presenter))
  return errors.filter(({ _tag }) => _tag !== "MissingArgument").map(({ message }) => `${args.join(" ")}: ${message}`)
}, Effect.provide(NodeServices.layer))

const routes = Object.keys((JSON.parse(read("contract/openapi.json")) as { paths: object }).paths)

describe.each(pages)("%s", (page) => {
  const snippets = snippetsOf(read(page))
  const matches = (pattern: RegExp) => snippets.flatMap((code) => [...code.matchAll(pattern)])

  it("has no dead link", () => {
    const dead = linksOf(page).filter(
      ({ anchor, path }) => !existsSync(join(root, path)) || (anchor !== undefined && !anchorsOf(path).includes(anchor))
    )
    expect(dead).toEqual([])
  })

  it("names only exports and npm scripts that exist", () => {
    const members = matches(/(?<![\w./])([A-Z]\w+)\.(?!ts\b)(\w+)/g)
    const calls = matches(/(?<![\w./])spoor\.([a-z]\w+s)\.(\w+)/g)
    const scripts = matches(/npm run ([\w:]+)/g)
    expect([
      ...members.filter(([, module = "", member = ""]) => isUnknownMember(module, member)).map(([code]) => code),
      ...calls
        .filter(([, module = "", member = ""]) => isUnknownMember(String.capitalize(module), member))
        .map(([code]) => code),
      ...scripts.filter(([, name = ""]) => !(name in manifest.scripts)).map(([code]) => code)
    ]).toEqual([])
  })

  it("names only routes that exist", () => {
    const paths = matches(/\/(?:v1|health)\/[\w{}/-]*[\w}]/g).map(([path]) => path)
    expect(paths.filter((path) => !routes.some((route) => `${route}/`.startsWith(`${path}/`)))).toEqual([])
  })

  it.effect("has only commands that spoor accepts", () =>
    Effect.gen(function* () {
      expect((yield* Effect.forEach(snippets.flatMap(commandsIn), complaintsAbout)).flat()).toEqual([])
    })
  )
})

it("the README or the index of recipes links to every page", () => {
  const links = ["README.md", "docs/recipes/README.md"].flatMap(linksOf)
  const linked = new Set(["README.md", ...links.map(({ path }) => path)])
  expect(pages.filter((page) => !linked.has(page))).toEqual([])
})

it.effect("a mistake in a sample is noticed", () =>
  Effect.gen(function* () {
    const commands = commandsIn(`npx spoor jobs lst | xargs npx spoor jobs enqueue A '{"a": "|"}' --delay soon`)
    expect(yield* Effect.forEach(commands, complaintsAbout)).toEqual([
      [expect.stringContaining("lst")],
      [expect.stringContaining("--delay")]
    ])
    expect([isUnknownMember("Jobs", "gett"), isUnknownMember("Jobs", "get")]).toEqual([true, false])
  })
)

/** What `package.json` makes a user install. */
import * as fs from "node:fs"
import { join } from "node:path"
import { expect, it } from "vitest"
import manifest from "../../package.json" with { type: "json" }
import { checkout } from "./projects.ts"

const read = (...path: Array<string>) => fs.readFileSync(join(checkout, ...path), "utf8")

const peersOf = (name: string) =>
  (JSON.parse(read("node_modules", name, "package.json")) as { peerDependencies?: Record<string, string> })
    .peerDependencies ?? {}

const sources = ["server", "shared", "otel"].flatMap((folder) =>
  fs.globSync(`${folder}/**/*.ts`, { cwd: checkout }).map((file) => read(file))
)

const PACKAGE = /(?:^(?:import|export|\})[^"'\n]* from |^import |\bimport\()"((?:@[\w-]+\/)?\w[\w-]*)(?:\/[^"]*)?"/gm

const imported = new Set(sources.flatMap((text) => [...text.matchAll(PACKAGE)].map(([, name = ""]) => name)))

// Production installs with `--omit=optional`, so nothing that is imported may be optional.
it("names every package that is imported, and no other but their peers", () => {
  const named = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
  const peers = [...imported].flatMap((name) => Object.keys(peersOf(name)))
  expect([...imported].filter((name) => !named.includes(name))).toEqual([])
  expect(named.filter((name) => !imported.has(name) && !peers.includes(name))).toEqual([])
})

// Each release of these asks for an `effect` at least as new, so a range would conflict with a user's locked patch.
it("pins Effect's packages to those that accept every effect that a user may have", () => {
  const oldest = manifest.peerDependencies.effect.replace("~", "")
  const pins = Object.entries(manifest.dependencies).filter(([name]) => name.startsWith("@effect/"))
  expect(new Set(pins.map(([name, version]) => [version, peersOf(name).effect].join()))).toEqual(
    new Set([`${oldest},^${oldest}`])
  )
  expect(manifest.devDependencies.effect).toBe(oldest)
})

it("locks no package to the registry of whoever installed it", () => {
  for (const file of ["package-lock.json", "test/bench/package-lock.json"])
    expect(read(file)).not.toContain('"resolved"')
})

it("has scripts that mean the same to cmd.exe and to sh", () => {
  expect(Object.values(manifest.scripts).filter((line) => !/^node scripts\/task\.js [\w:]+$/.test(line))).toEqual([])
})

/** The manual's pages, for the tests that check them. */
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"

export const root = join(import.meta.dirname, "../..")

export const read = (path: string) => readFileSync(join(root, path), "utf8")

export const under = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name))

export const pages = [...readdirSync(root), ...under("docs")].filter((path) => path.endsWith(".md"))

const BLOCK = /^ *(`{3,}|~{3,})(.*)\n([^]*?)^ *\1$/gm

/** The fenced blocks of a page. */
export const blocksOf = (text: string) =>
  [...text.matchAll(BLOCK)].map(([, , language = "", code = ""]) => ({ language, code }))

/** A page without its fenced blocks. */
export const proseOf = (text: string) => text.replace(BLOCK, "")

/** The commands of a page's shell samples. */
export const commandsOf = (text: string) =>
  blocksOf(text).flatMap(({ code, language }) => (language === "sh" ? code.trimEnd().split(/(?<!\\)\n/) : []))

/** A page's shell samples, and the code in its sentences and tables. */
export const snippetsOf = (text: string) => [
  ...commandsOf(text),
  ...[...proseOf(text).matchAll(/`([^`]+)`/g)].map(([, code = ""]) => code.replaceAll(/\s+/g, " "))
]

/** What Spoor logs beside an example's own output, in no fixed order with it. */
export const isNotice = (line: string) => /Using embedded Postgres|Job "[\w.]+" failed on attempt/.test(line)

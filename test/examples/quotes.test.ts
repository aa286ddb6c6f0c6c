/**
 * Holds the code in README.md and docs/ to the examples. A block quotes a file when a comment before it names one:
 * `<!-- examples/retries.ts -->`, or `<!-- examples/retries.ts#name -->` for the lines from `// #region name` to
 * `// #endregion`. `npm test -- test/examples/quotes --update` fills the blocks in.
 */
import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { describe, expect, it } from "vitest"

const root = join(import.meta.dirname, "../..")
const read = (path: string) => readFileSync(join(root, path), "utf8")
const under = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).map((name) => join(folder, name))

const pages = [...readdirSync(root), ...under("docs")].filter((path) => path.endsWith(".md"))

/** Longer code has to come from an example. */
const MAX_UNQUOTED_LINES = 6

const QUOTE = /^(<!-- (examples\/[^\s#]+)(?:#(\S+))? -->\n+```\w*\n)[^]*?^```$/gm
const CODE = /^ *```(?:ts|typescript|js|javascript)\n([^]*?)^ *```$/gm

const excerpt = (path: string, region: string | undefined) => {
  const source = read(path)
  const text = region === undefined ? source : source.split(`// #region ${region}\n`)[1]?.split("// #endregion")[0]
  if (text === undefined) throw new Error(`${path} has no region named ${region}`)
  return text.replaceAll(/^ *\/\/ #(end)?region.*\n/gm, "")
}

describe.each(pages)("%s", (page) => {
  it("quotes its examples as they are", async () => {
    const current = read(page).replace(
      QUOTE,
      (_, opening: string, path: string, region?: string) => `${opening}${excerpt(path, region)}\`\`\``
    )
    await expect(current).toMatchFileSnapshot(join(root, page))
  })

  it("has no other long code, and no comment that quotes nothing", () => {
    const rest = read(page).replace(QUOTE, "")
    const blocks = [...rest.matchAll(CODE)].map(([, code = ""]) => code)
    expect(blocks.filter((code) => code.trimEnd().split("\n").length > MAX_UNQUOTED_LINES)).toEqual([])
    expect(rest.match(/<!--\s*examples\/.*/g)).toBeNull()
  })
})

it("every example is named by a test that runs it", () => {
  const tests = under("test/examples").filter((path) => path.endsWith(".test.ts") && !path.endsWith("quotes.test.ts"))
  const source = tests.map(read).join("\n")
  expect(under("examples").filter((path) => path.endsWith(".ts") && !source.includes(`"${path}"`))).toEqual([])
})

/**
 * Holds the manual's code to the examples. A block quotes a file when a comment before it names one:
 * `<!-- examples/retries.ts -->`, or `<!-- examples/retries.ts#name -->` for the lines from `// #region name` to
 * `// #endregion`. `npm test -- test/examples/quotes --update` fills the blocks in.
 */
import { basename, join } from "node:path"
import { describe, expect, it } from "vitest"
import { blocksOf, pages, proseOf, read, root, under } from "./manual.ts"

const QUOTE = /^(<!-- (examples\/[^\s#]+)(?:#(\S+))? -->\n+```\w*\n)[^]*?^```$/gm

/** A diagram is not code, and `shell.test.ts` runs the shell's commands. */
const needsNoQuote = ({ code, language }: { code: string; language: string }) =>
  language === "sh" || language === "mermaid" || (language === "text" && /[─→]/.test(code))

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

  it("has no other code, and no comment that quotes nothing", () => {
    const rest = read(page).replace(QUOTE, "")
    expect(blocksOf(rest).filter((block) => !needsNoQuote(block))).toEqual([])
    expect(proseOf(rest).match(/^ *<!--\s*examples\/.*|(?<=\n\n) {4,}\S.*/gm)).toBeNull()
  })
})

it("every example is in the manual, and is named by a test that runs it", () => {
  const manual = pages.map(read).join("\n")
  const tests = under("test").filter((path) => path.endsWith(".test.ts") && basename(path) !== "quotes.test.ts")
  const source = tests.map(read).join("\n")
  const examples = under("examples").filter((path) => /\.(ts|json|py)$/.test(path) && !path.includes("generated"))
  expect(examples.filter((path) => !manual.includes(path) || !source.includes(`"${path}"`))).toEqual([])
})

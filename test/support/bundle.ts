/**
 * Programs for child processes, bundled from the source. To find, read and link 700 modules takes a child three times
 * as long as to load them from a few files, and a run starts hundreds of children.
 */
import { Effect } from "effect"
import * as fs from "node:fs"
import { dirname, join, parse } from "node:path"
import { pathToFileURL } from "node:url"
import { build, type Plugin } from "rolldown"

/** Modules find their neighbours, such as the keeper and the dashboard's files, from where their source is. */
const inPlace = (program: string): Plugin => ({
  name: "in place",
  transform: {
    filter: { code: "import.meta." },
    handler: (code, path) =>
      code
        .replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path).href))
        .replaceAll("import.meta.dirname", JSON.stringify(dirname(path)))
        .replaceAll("import.meta.main", String(path === program))
  }
})

const make = async (program: string, bundles: string) => {
  const folder = join(bundles, encodeURIComponent(program))
  const draft = `${folder}.${process.pid}`
  if (!fs.existsSync(folder)) {
    await build({
      input: program,
      platform: "node",
      plugins: [inPlace(program)],
      logLevel: "silent",
      output: { dir: draft, entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs", comments: false }
    })
    // Another of the run's workers may have been quicker.
    await fs.promises.rename(draft, folder).catch(() => {})
  }
  return join(folder, `${parse(program).name}.mjs`)
}

const made = new Map<string, Promise<string>>()

/**
 * What to run in the place of a program. Outside a test run, that is the program itself. An interruption waits for the
 * bundler, which would otherwise write into a folder that has been cleaned up.
 */
export const bundled = (program: string) =>
  Effect.promise(async () => {
    const bundles = process.env.TEST_BUNDLES
    if (bundles === undefined) return program
    if (!made.has(program)) made.set(program, make(program, bundles))
    return (await made.get(program)) ?? program
  }).pipe(Effect.uninterruptible)

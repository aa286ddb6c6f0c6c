/** Projects outside the checkout that install the package as a user's would. */
import { execFile } from "node:child_process"
import { hash } from "node:crypto"
import * as fs from "node:fs"
import { delimiter, dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { promisify } from "node:util"

export const checkout = join(import.meta.dirname, "../..")

/** A user's environment, with this Node first on PATH and without the checkout's tools or the outer npm command. */
export const environment = (node: string): NodeJS.ProcessEnv => {
  const isOuter = /^npm_(command|execpath|node_execpath|package_|lifecycle_|config_(local_prefix|omit|include))/
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.startsWith(checkout))
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOuter.test(name))),
    PATH: [dirname(node), ...folders].join(delimiter),
    NO_COLOR: "1"
  }
}

/** Runs a command to its end, and gives its output. A failure has all that it printed. */
export const run = (command: ReadonlyArray<string>, cwd: string, env = environment(process.execPath)) =>
  promisify(execFile)(command[0] ?? "", command.slice(1), { cwd, env, timeout: 280_000 }).then(
    ({ stdout }) => stdout,
    (error: Error & { stdout: string }) => Promise.reject(new Error(`${error.message}\n${error.stdout}`))
  )

/** Makes a project in `folder`, and installs one package into it. */
export const install = async (folder: string, spec: string, node: string, manifest: object = {}) => {
  fs.mkdirSync(folder)
  fs.writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }))
  await run(["npm", "install", spec, "--prefer-offline", "--no-audit", "--no-fund"], folder, environment(node))
}

/** Installs a Node from npm's `node` package, and gives its path. */
export const installNode = async (folder: string, version: string) => {
  await install(folder, `node@${version}`, process.execPath, { allowScripts: { node: true } })
  return join(folder, "node_modules/node/bin/node")
}

/** Packs a checkout, and gives the tarball's path and the files in it. */
export const pack = async (folder: string, source: string = checkout) => {
  const output = await run(["npm", "pack", "--json", "--pack-destination", folder], source)
  const [{ filename, files }] = JSON.parse(output) as [{ filename: string; files: Array<{ path: string }> }]
  return { tarball: join(folder, filename), files: files.map(({ path }) => path) }
}

/** Commits the working tree to a new repository, so that changes count before they are committed. Gives its URL. */
export const publishToGit = async (folder: string) => {
  const listed = await run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], checkout)
  for (const path of listed.split("\0").filter((path) => path !== "" && fs.existsSync(join(checkout, path)))) {
    fs.cpSync(join(checkout, path), join(folder, path))
  }
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]
  for (const step of ["init --quiet", "add --all", "commit --quiet --message=Snapshot"]) {
    await run([...git, ...step.split(" ")], folder)
  }
  return `git+${pathToFileURL(folder).href}`
}

/** A digest of each file of the package that a project has installed. */
export const contentsOf = (project: string) => {
  const home = join(project, "node_modules/spoor")
  const paths = fs.readdirSync(home, { recursive: true, encoding: "utf8" })
  return Object.fromEntries(
    paths
      .filter((path) => !path.startsWith("node_modules") && fs.statSync(join(home, path)).isFile())
      .map((path) => [path, hash("sha1", fs.readFileSync(join(home, path)))])
  )
}

/** Compiles the examples in a project. That also checks the package's type declarations. */
export const compileExamples = async (project: string) => {
  fs.cpSync(join(checkout, "examples"), join(project, "src"), { recursive: true })
  // What the examples use beside Spoor.
  const orms = ["drizzle-orm", "@prisma/client", "@prisma/adapter-pg", "kysely", "knex", "typeorm", "postgres"]
  for (const name of ["zod", "pg", "@types/pg", "standardwebhooks", ...orms].filter(
    (one) => !fs.existsSync(join(project, "node_modules", one))
  )) {
    fs.mkdirSync(dirname(join(project, "node_modules", name)), { recursive: true })
    fs.symlinkSync(fs.realpathSync(join(checkout, "node_modules", name)), join(project, "node_modules", name))
  }
  const compilerOptions = {
    target: "es2022",
    module: "nodenext",
    strict: true,
    skipLibCheck: true,
    rewriteRelativeImportExtensions: true,
    types: ["node"],
    typeRoots: [join(checkout, "node_modules/@types")],
    rootDir: "src",
    outDir: "out"
  }
  fs.writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }))
  await run([join(checkout, "node_modules/.bin/tsc")], project)
}

/** The package's exports, and the shapes of what it stores, as the compiler sees them. */
import { readFileSync } from "node:fs"
import { join } from "node:path"
import ts from "typescript"
import { block, isOurs, printer } from "./typeText.ts"

const root = join(import.meta.dirname, "../..")
const readJson = (path: string): unknown => JSON.parse(readFileSync(join(root, path), "utf8"))

/** The source of each entry in package.json, by the name that users import. */
const entries = Object.entries((readJson("package.json") as { exports: Record<string, { default?: string }> }).exports)
  .map(([path, target]) => [path.replace(".", "spoor"), target.default?.replace(/^\.\/dist\/(.+)js$/, "$1ts")] as const)
  .flatMap(([name, source]) => (source === undefined ? [] : [{ name, file: join(root, source) }]))

const storedEvents = join(import.meta.dirname, "StoredEvents.ts")
const storedShapes = join(import.meta.dirname, "StoredShapes.ts")

interface Export {
  /** With its namespace, as in `Jobs.get`. */
  readonly path: string
  readonly symbol: ts.Symbol
  readonly isDocumented: boolean
}

export const compile = () => {
  const { options } = ts.parseJsonConfigFileContent(readJson("tsconfig.json"), ts.sys, root)
  const program = ts.createProgram([...entries.map(({ file }) => file), storedEvents, storedShapes], options)
  const checker = program.getTypeChecker()

  const moduleAt = (suffix: string) => {
    const file = program.getSourceFiles().find(({ fileName }) => fileName.endsWith(suffix))
    const symbol = file && checker.getSymbolAtLocation(file)
    if (symbol === undefined) throw new Error(`There is no module ${suffix}`)
    return symbol
  }

  const exportsOf = (module: ts.Symbol, prefix = ""): ReadonlyArray<Export> =>
    checker
      .getExportsOfModule(module)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
        const isNamespace = (symbol.flags & ts.SymbolFlags.ValueModule) !== 0
        const comments = isNamespace
          ? exported.declarations?.flatMap((node) => ts.getJSDocCommentsAndTags(node.parent))
          : [exported, symbol].flatMap((one) => one.getDocumentationComment(checker))
        const path = prefix + exported.name
        const own = { path, symbol, isDocumented: (comments?.length ?? 0) > 0 }
        return isNamespace ? [own, ...exportsOf(symbol, `${path}.`)] : [own]
      })

  /** Effect's unions, which would otherwise be spelt out at every use. */
  const borrowed = [
    ["DateTime", "DateTime"],
    ["Duration", "Input"],
    ["Schema", "Json"]
  ].flatMap(([module = "", name = ""]) => {
    const symbol = checker.tryGetMemberInModuleExports(name, moduleAt(`/effect/dist/${module}.d.ts`))
    return symbol === undefined ? [] : [[symbol, `${module}.${name}`] as const]
  })

  const all = entries.map(({ file, name }) => ({ name, exported: exportsOf(moduleAt(file)) }))

  const listEntry = (entry: (typeof all)[number]) => {
    const earlier = all.slice(0, all.indexOf(entry))
    const names = new Map([
      ...borrowed,
      ...all
        .toReversed()
        .flatMap(({ exported, name }) =>
          exported
            .filter(({ symbol }) => isOurs(symbol))
            .map(({ path, symbol }) => [symbol, `${name}:${path}`] as const)
        ),
      ...entry.exported.map(({ path, symbol }) => [symbol, path] as const)
    ])
    const print = printer(checker, names)

    const ofClass = (path: string, symbol: ts.Symbol) => {
      const [instance, statics] = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)]
      const parent = instance.getBaseTypes()?.find((base) => names.has(base.symbol))
      const members = (type: ts.Type, inherited: ReadonlyArray<string>) =>
        print
          .properties(type)
          .filter((one) => (isOurs(one) || inherited.includes(one.name)) && !parent?.getProperty(one.name))
          .map(print.property)
      return `class ${path}${parent ? ` extends ${print.reference(parent)}` : ""} ${block([
        ...members(statics, ["Service", "key"]).map((member) => `static ${member}`),
        ...members(instance, ["_tag", "message"])
      ])}`
    }

    const describe = ({ path, symbol }: Export) => {
      if (symbol.flags & ts.SymbolFlags.ValueModule) return `namespace ${path}`
      if (!isOurs(symbol)) return `${path}, from Effect`
      for (const { exported, name } of earlier) {
        const same = exported.find((one) => one.symbol === symbol)
        if (same !== undefined) return `${path} = ${name}:${same.path}`
      }
      if (symbol.flags & ts.SymbolFlags.Class) return ofClass(path, symbol)
      if (!(symbol.flags & ts.SymbolFlags.Type))
        return `const ${path}: ${print.reference(checker.getTypeOfSymbol(symbol))}`
      const declaration = symbol.declarations?.find(
        (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)
      )
      const parameters = declaration?.typeParameters?.map((node) => checker.getTypeAtLocation(node))
      return `type ${path}${print.typeParameters(parameters)} = ${print.definition(checker.getDeclaredTypeOfSymbol(symbol))}`
    }

    const lines = entry.exported.map(describe)
    return (
      [...lines, ...[...print.deferred].toSorted().map((source) => `// Not exported\n${source}`)].join("\n\n") + "\n"
    )
  }

  const listEvents = () => {
    const print = printer(checker, new Map(borrowed))
    return exportsOf(moduleAt(storedEvents))
      .flatMap(({ path, symbol }) => {
        const type = checker.getDeclaredTypeOfSymbol(symbol)
        return (type.isUnion() ? type.types : [type])
          .map((event) => {
            const [tag, ...fields] = print
              .properties(event)
              .toSorted((a, b) => +(b.name === "_tag") - +(a.name === "_tag"))
              .map(print.property)
            return `${path}.${/"(.+)"/.exec(tag ?? "")?.[1]} ${block(fields)}\n`
          })
          .toSorted()
      })
      .join("\n")
  }

  const listShapes = () => {
    const print = printer(checker, new Map(borrowed))
    return exportsOf(moduleAt(storedShapes))
      .map(({ path, symbol }) => `${path} = ${print.definition(checker.getDeclaredTypeOfSymbol(symbol))}\n`)
      .join("\n")
  }

  return {
    entries: all.map((entry) => ({ name: entry.name, listing: listEntry(entry) })),
    undocumented: all.flatMap(({ exported, name }) =>
      exported.filter((one) => !one.isDocumented).map(({ path }) => `${name}:${path}`)
    ),
    events: listEvents(),
    shapes: listShapes()
  }
}

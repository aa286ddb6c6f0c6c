import * as fs from "node:fs"
import { dirname, join, resolve } from "node:path"
import ts from "typescript"
import manifest from "../package.json" with { type: "json" }

const ALL = "*"

/**
 * The names that a statement declares.
 *
 * @param {ts.Statement} statement
 */
const namesOf = (statement) =>
  (ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement]).map((node) =>
    ts.getNameOfDeclaration(/** @type {ts.Declaration} */ (node))?.getText()
  )

/**
 * The list of names in an import or an export, if it has one.
 *
 * @param {ts.Statement} statement
 * @returns {ts.NamedImports | ts.NamedExports | ts.NamespaceImport | ts.NamespaceExport | undefined}
 */
const clauseOf = (statement) => {
  if (ts.isImportDeclaration(statement)) return statement.importClause?.namedBindings
  return ts.isExportDeclaration(statement) ? statement.exportClause : undefined
}

/**
 * The dotted name that a node refers to, such as `Jobs.Page`.
 *
 * @param {ts.Node} node
 */
const referenceIn = (node) => {
  if (ts.isTypeReferenceNode(node)) return node.typeName
  if (ts.isTypeQueryNode(node)) return node.exprName
  return ts.isExpressionWithTypeArguments(node) || ts.isComputedPropertyName(node) ? node.expression : undefined
}

/**
 * Cuts declaration files down to what the exports of `entries` refer to, and gives the files that still have something.
 * A module's other exports are for the rest of the package, and would bring all of its internals along.
 *
 * @param {ReadonlyArray<string>} entries
 * @returns {ReadonlySet<string>}
 */
const shake = (entries) => {
  /** @type {Map<string, ts.SourceFile>} */
  const files = new Map()
  /** @type {Set<ts.Node>} */
  const kept = new Set()
  /** @type {Map<string, boolean>} */
  const asked = new Map()

  /** @param {string} name */
  const parse = (name) => {
    // On Windows the compiler gives a file's name back with forward slashes.
    const path = resolve(name)
    const file =
      files.get(path) ?? ts.createSourceFile(path, fs.readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true)
    files.set(path, file)
    return file
  }

  /**
   * Keeps an export of the module that `node` names. Another package's counts as kept.
   *
   * @param {ts.Node} node
   * @param {string} name
   * @returns {boolean}
   */
  const keepFrom = (node, name) => {
    const specifier = node.getText().slice(1, -1)
    const path = resolve(dirname(node.getSourceFile().fileName), specifier.replace(/\.[jt]s$/, ".d.ts"))
    return !specifier.startsWith(".") || keep(path, name, "export")
  }

  /** @param {ts.Node} node */
  const keepReferences = (node) => {
    const [name, member] = referenceIn(node)?.getText().split(".") ?? []
    if (name !== undefined) keep(node.getSourceFile().fileName, name, "local", member)
    if (ts.isImportTypeNode(node)) keepFrom(node.argument, node.qualifier?.getText().split(".")[0] ?? ALL)
    node.forEachChild(keepReferences)
  }

  /**
   * @param {ts.Statement} statement
   * @param {string} name
   * @param {"export" | "local"} scope
   * @param {string} member
   * @returns {boolean} Whether the statement has the name.
   */
  const keepIn = (statement, name, scope, member) => {
    /** @param {string | undefined} own */
    const matches = (own) => own !== undefined && (name === ALL || name === own)
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      const isVisible = scope === "local" || statement.getText().startsWith("export ")
      if (!isVisible || !namesOf(statement).some(matches)) return false
      keepReferences(statement)
      return true
    }
    if (ts.isImportDeclaration(statement) !== (scope === "local")) return false
    const [clause, from] = [clauseOf(statement), statement.moduleSpecifier]
    if (clause === undefined) return scope === "export" && from !== undefined && keepFrom(from, name)
    if (!("elements" in clause)) return matches(clause.name.text) && from !== undefined && keepFrom(from, member)
    const chosen = [...clause.elements].filter((element) => matches(element.name.text))
    for (const element of chosen) {
      const { text } = element.propertyName ?? element.name
      kept.add(element)
      if (from === undefined) keep(statement.getSourceFile().fileName, text, "local")
      else keepFrom(from, text)
    }
    return chosen.length > 0
  }

  /**
   * @param {string} path
   * @param {string} name
   * @param {"export" | "local"} scope
   * @param {string} member What is used of `name`, if that is a namespace.
   * @returns {boolean} Whether the file has the name.
   */
  const keep = (path, name, scope, member = ALL) => {
    const question = [path, name, scope, member].join("\n")
    if (!asked.has(question)) {
      asked.set(question, true)
      const found = parse(path).statements.filter((statement) => keepIn(statement, name, scope, member))
      for (const statement of found) kept.add(statement)
      asked.set(question, found.length > 0)
    }
    return asked.get(question) === true
  }

  /** @param {ts.Statement} statement */
  const print = (statement) => {
    const [clause, text] = [clauseOf(statement), statement.getFullText()]
    if (clause === undefined || !("elements" in clause)) return text
    const names = [...clause.elements].filter((element) => kept.has(element)).map((element) => element.getFullText())
    return text.replace(clause.getText(), () => `{${names.join(",")} }`)
  }

  for (const entry of entries) keep(entry, ALL, "export")
  // Nothing refers to a module augmentation, and yet it is part of what it adds to.
  for (const { statements } of files.values()) {
    for (const augmentation of statements.filter(ts.isModuleDeclaration)) {
      kept.add(augmentation)
      keepReferences(augmentation)
    }
  }
  const left = [...files].filter(([, { statements }]) => statements.some((statement) => kept.has(statement)))
  for (const [path, { statements }] of left) {
    const text = statements.filter((statement) => kept.has(statement)).map(print)
    // Without an export list, a declaration file exports everything that it declares.
    fs.writeFileSync(path, `${text.join("").trim()}\nexport {};\n`)
  }
  return new Set(left.map(([path]) => path))
}

/**
 * Deletes the declarations that the compiler has written and no user can reach.
 *
 * @param {string} folder
 * @returns {void}
 */
export const prune = (folder) => {
  const entries = Object.values(manifest.exports).flatMap((target) =>
    typeof target === "string" ? [] : [join(folder, target.types.replace("./dist", ""))]
  )
  const files = fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name))
  const kept = shake(entries)
  for (const file of files.filter((one) => one.endsWith(".d.ts") && !kept.has(one))) fs.rmSync(file)
}

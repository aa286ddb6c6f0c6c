/** Writes a type out in full, as far as the names that a listing has of its own or that belong to other packages. */
import ts from "typescript"

const { ObjectFlags, SymbolFlags, TypeFlags } = ts

/** Whether one of the symbol's declarations is in this package. */
export const isOurs = (symbol: ts.Symbol | undefined) =>
  symbol?.declarations?.some((node) => !node.getSourceFile().fileName.includes("/node_modules/")) ?? false

const WIDTH = 100

const indent = (text: string) => text.replaceAll(/^/gm, "  ")

/** On one line if the items fit, and otherwise on a line each, so that a change shows as one line in a diff. */
export const block = (items: ReadonlyArray<string>) => {
  const line = items.length === 0 ? "{}" : `{ ${items.join("; ")} }`
  return line.length <= WIDTH && !line.includes("\n") ? line : `{\n${indent(items.join("\n"))}\n}`
}

const joined = (operator: string, items: ReadonlyArray<string>) => {
  const line = items.join(` ${operator} `)
  return line.length <= WIDTH || items.length === 1
    ? line
    : `(\n${indent(items.map((item) => `${operator} ${item}`).join("\n"))}\n)`
}

const hasObjectFlag = (type: ts.Type, flag: ts.ObjectFlags) =>
  (type.flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & flag) !== 0

const isNominal = (type: ts.Type) =>
  ((type.getSymbol()?.flags ?? 0) & (SymbolFlags.Class | SymbolFlags.Interface)) !== 0

/** `names` has the symbols that are written by name instead of in full. */
export const printer = (checker: ts.TypeChecker, names: ReadonlyMap<ts.Symbol, string>) => {
  // A type that is derived from a schema, or is a union, is only known by what it holds.
  const plain = new Map<ts.Type, string>()
  for (const [symbol, name] of names) {
    const type = checker.getDeclaredTypeOfSymbol(symbol)
    const isGeneric = symbol.declarations?.some((node) => "typeParameters" in node && node.typeParameters)
    if (symbol.flags & SymbolFlags.TypeAlias && !isGeneric && !plain.has(type)) plain.set(type, name)
  }
  const unions = [...plain.keys()].filter((type) => type.isUnion()).toSorted((a, b) => b.types.length - a.types.length)

  /** The source of each alias that cannot be worked out until its arguments are known. */
  const deferred = new Set<string>()
  const enclosing = new Set<ts.Type>()

  const applied = (name: string, args: ReadonlyArray<ts.Type> = []) =>
    args.length === 0 ? name : `${name}<${args.map(reference).join(", ")}>`

  const typeParameters = (parameters: ReadonlyArray<ts.Type> = []) => {
    const each = parameters.map((parameter) => {
      const [bound, fallback] = [parameter.getConstraint(), parameter.getDefault()]
      const isBound = bound !== undefined && !(bound.flags & TypeFlags.Unknown)
      return `${parameter.symbol.name}${isBound ? ` extends ${reference(bound)}` : ""}${fallback ? ` = ${reference(fallback)}` : ""}`
    })
    return each.length === 0 ? "" : `<${each.join(", ")}>`
  }

  const union = (members: ReadonlyArray<ts.Type>, own?: ts.Type) => {
    let left = members
    const found: Array<string> = []
    for (const known of unions.filter((one) => one !== own)) {
      if (!known.types.every((member) => left.includes(member))) continue
      left = left.filter((member) => !known.types.includes(member))
      found.push(plain.get(known) ?? "")
    }
    const texts = new Set([...found, ...left.map(operand)])
    if (texts.has("true") && texts.delete("false") && texts.delete("true")) texts.add("boolean")
    return joined("|", [...texts].toSorted())
  }

  /** `?` already says that it may be undefined. */
  const defined = (type: ts.Type) =>
    type.isUnion() ? union(type.types.filter(({ flags }) => !(flags & TypeFlags.Undefined))) : reference(type)

  const signature = (call: ts.Signature, arrow: string) => {
    const parameters = call.parameters.map((parameter) => {
      const [node, type] = [parameter.valueDeclaration, checker.getTypeOfSymbol(parameter)]
      const declared = node !== undefined && ts.isParameter(node) ? node : undefined
      const name = parameter.name.startsWith("__") ? "options" : parameter.name
      if (declared?.dotDotDotToken) return `...${name}: ${reference(type)}`
      return declared && checker.isOptionalParameter(declared)
        ? `${name}?: ${defined(type)}`
        : `${name}: ${reference(type)}`
    })
    const line = parameters.join(", ")
    const list = line.length <= WIDTH ? line : `\n${indent(parameters.join(",\n"))}\n`
    const guard = checker.getTypePredicateOfSignature(call)
    const result = guard?.type ? `${guard.parameterName} is ${reference(guard.type)}` : reference(call.getReturnType())
    return `${typeParameters(call.typeParameters)}(${list})${arrow}${result}`
  }

  const property = (symbol: ts.Symbol) => {
    const [type, node] = [checker.getTypeOfSymbol(symbol), symbol.valueDeclaration]
    // An `Extract` would repeat every member of its union.
    const isUndecided = type.isUnion() && type.types.some(({ flags }) => flags & TypeFlags.Conditional)
    if (isUndecided && node && ts.isPropertySignature(node) && node.type)
      return `${symbol.name}: ${node.type.getText()}`
    return symbol.flags & SymbolFlags.Optional
      ? `${symbol.name}?: ${defined(type)}`
      : `${symbol.name}: ${reference(type)}`
  }

  /** What a user can reach: no member that is private or is kept under a symbol, and no method of Effect's. */
  const properties = (type: ts.Type) =>
    checker
      .getPropertiesOfType(type)
      .filter(({ name }) => !/^(__@|#|~)/.test(name))
      .filter((symbol) => isOurs(symbol) || !(symbol.flags & SymbolFlags.Method))
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))

  const object = (type: ts.Type) => {
    const calls = type.getCallSignatures()
    const members = [
      ...checker.getIndexInfosOfType(type).map((info) => `[key: ${reference(info.keyType)}]: ${reference(info.type)}`),
      ...properties(type).map(property)
    ]
    const [only] = calls
    if (only !== undefined && calls.length === 1 && members.length === 0) return signature(only, " => ")
    return block([...calls.map((call) => signature(call, ": ")), ...members])
  }

  const tuple = (type: ts.TupleTypeReference) => {
    const elements = checker.getTypeArguments(type).map((element, n) => {
      const flags = type.target.elementFlags[n] ?? 0
      if (flags & ts.ElementFlags.Optional) {
        const text = defined(element)
        return text.includes(" | ") ? `(${text})?` : `${text}?`
      }
      return `${flags & ts.ElementFlags.Variable ? "..." : ""}${reference(element)}`
    })
    return `[${elements.join(", ")}]`
  }

  const unresolved = (type: ts.Type) => {
    if (type.aliasSymbol === undefined) return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
    const [declaration] = type.aliasSymbol.declarations ?? []
    if (declaration && isOurs(type.aliasSymbol)) deferred.add(declaration.getText().replace(/^export /, ""))
    return applied(type.aliasSymbol.name, type.aliasTypeArguments)
  }

  /** A mapped type over a type parameter has no members yet. */
  const isResolved = (type: ts.Type) =>
    (type.flags & TypeFlags.Object) !== 0 &&
    (!hasObjectFlag(type, ObjectFlags.Mapped) ||
      type.getProperties().length + checker.getIndexInfosOfType(type).length > 0)

  const nominal = (type: ts.Type) => {
    const generic = hasObjectFlag(type, ObjectFlags.Reference) ? (type as ts.TypeReference) : undefined
    const args = generic && checker.getTypeArguments(generic).slice(0, generic.target.typeParameters?.length ?? 0)
    return applied(names.get(type.symbol) ?? type.symbol.name, args)
  }

  /** A type in full, even if it has a name. */
  const definition = (type: ts.Type): string => {
    if (type.isUnion()) return union(type.types, type)
    if (isNominal(type) && !isOurs(type.symbol)) return nominal(type)
    if (type.isIntersection()) {
      if (type.types.every(isResolved)) return object(type)
      // A brand, such as that of `Millis`, has no member that a user can reach.
      return joined(
        "&",
        type.types
          .map(operand)
          .filter((text) => text !== "{}")
          .toSorted()
      )
    }
    if (checker.isTupleType(type)) return tuple(type as ts.TupleTypeReference)
    if (type.flags & TypeFlags.Substitution) return reference((type as ts.SubstitutionType).baseType)
    return isResolved(type) ? object(type) : unresolved(type)
  }

  const reference = (type: ts.Type): string => {
    const alias = type.aliasSymbol && names.get(type.aliasSymbol)
    if (alias !== undefined) return applied(alias, type.aliasTypeArguments)
    const known = plain.get(type)
    if (known !== undefined) return known
    if (isNominal(type) && names.has(type.symbol)) return nominal(type)
    if (enclosing.has(type)) return "(recursive)"
    enclosing.add(type)
    const text = definition(type)
    enclosing.delete(type)
    return text
  }

  const operand = (type: ts.Type) => {
    const text = reference(type)
    return type.getCallSignatures().length > 0 && /^[(<]/.test(text) ? `(${text})` : text
  }

  return { deferred, definition, properties, property, reference, typeParameters }
}

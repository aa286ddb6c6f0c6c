/**
 * A process can load several copies of the package: two installed versions, or one for each bundle. Their errors are
 * recognised by all. Job types and handlers depend on their own copy's state, so another copy refuses them.
 */
import * as Predicate from "effect/Predicate"
import { InvalidInput } from "../../../shared/Errors.ts"
import * as Errors from "./Errors.ts"

const maker = Symbol.for("spoor/Copy")
const thisCopy = Symbol("spoor/Copy")

/** Marks an object as made by this copy. */
export const mark = <A extends object>(value: A): A => Object.defineProperty(value, maker, { value: thisCopy })

export const isFromOtherCopy = (value: unknown): boolean =>
  Predicate.hasProperty(value, maker) && value[maker] !== thisCopy

/** The refusal of `what`, which another copy has made. */
export const otherCopy = (what: string): InvalidInput =>
  new InvalidInput({
    message:
      `${what} comes from a second copy of the spoor package. Load only one: mark "spoor" as external in the bundler ` +
      '(serverExternalPackages in Next.js, ssr.external in Vite), and check that "npm ls spoor" lists one version'
  })

for (const [name, kind] of Object.entries(Errors)) {
  const brand = Symbol.for(`spoor/Error/${name}`)
  Object.defineProperty(kind.prototype, brand, { value: true })
  Object.defineProperty(kind, Symbol.hasInstance, {
    // A subclass inherits this method, and has only its own instances.
    value(this: unknown, value: unknown) {
      return this === kind
        ? Predicate.hasProperty(value, brand)
        : Function.prototype[Symbol.hasInstance].call(this, value)
    }
  })
}

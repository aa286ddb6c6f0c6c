/**
 * How values cross between threads. A structured clone silently drops an instance's class, a buffer's methods and an
 * error's fields, so values are packed first.
 */

/** A value that can be posted. The lists point into `value`, and a clone keeps that identity. */
export interface Packed {
  readonly value: unknown
  readonly buffers: Array<object>
  readonly errors: Array<{ readonly copy: object; readonly kind: string; readonly hidden: Record<string, unknown> }>
}

export interface Values {
  /** Packs a payload or a result. Throws, with the path from `root`, if a part would arrive as something else. */
  exact(root: string, value: unknown): Packed
  /** Packs errors and log lines, as far as they can be read. It never throws. */
  approximate(value: unknown): Packed
  unpack(packed: Packed): unknown
}

/** Both sides run this. A thread gets it as text, so it keeps to the rules in the header of `ThreadProgram.ts`. */
export const make = (): Values => {
  const MAX_DEPTH = 40
  const MAX_OBJECTS = 100_000
  const kinds = [AggregateError, TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError]
  type Fields = Record<string, unknown>
  type Walk = Omit<Packed, "value"> & { readonly seen: Map<unknown, unknown> }

  const walker = {
    isCloned(value: object) {
      return ArrayBuffer.isView(value) || [Date, RegExp, ArrayBuffer].some((kind) => value.constructor === kind)
    },

    isPlain(value: object) {
      const prototype: unknown = Object.getPrototypeOf(value)
      return prototype === null || [Object, Array, Map, Set].some((kind) => prototype === kind.prototype)
    },

    check(value: unknown, path: string, walk: Walk): void {
      if ((Object(value) !== value && typeof value !== "symbol") || walk.seen.has(value)) return
      walk.seen.set(value, value)
      if (Buffer.isBuffer(value)) walk.buffers.push(value)
      const object = Object(value) as object
      if (walker.isCloned(object)) return
      if (!walker.isPlain(object)) {
        const what = typeof value === "object" ? `An instance of ${object.constructor.name}` : `A ${typeof value}`
        throw new Error(
          `${path}: ${what} cannot cross to or from a thread. Use plain objects, arrays, maps, sets, dates and bytes`
        )
      }
      const parts = object instanceof Map || object instanceof Set ? [...object] : object
      for (const [key, part] of Object.entries(parts))
        walker.check(part, Array.isArray(parts) ? `${path}[${key}]` : `${path}.${key}`, walk)
    },

    /** Copies what `from` has under `keys`. A getter may throw. */
    fields(from: object, keys: Iterable<string>, to: Fields, depth: number, walk: Walk) {
      for (const key of keys) {
        try {
          const copy = walker.copy((from as Fields)[key], depth + 1, walk)
          if (copy !== undefined) to[key] = copy
        } catch {}
      }
      return to
    },

    copy(value: unknown, depth: number, walk: Walk): unknown {
      if (typeof value === "function") return undefined
      if (typeof value !== "object" || value === null) return typeof value === "symbol" ? String(value) : value
      if (walk.seen.has(value)) return walk.seen.get(value)
      if (depth > MAX_DEPTH || walk.seen.size > MAX_OBJECTS) return "…"
      if (Buffer.isBuffer(value)) walk.buffers.push(value)
      if (walker.isCloned(value)) return value
      const { emit, get, getReader, toJSON } = value as Fields
      const isError = value instanceof Error
      // Streams, sockets and clients are summed up, as a stored failure does. One with headers is an HTTP message.
      if (!isError && typeof (emit ?? getReader) === "function" && !("headers" in value))
        return `[${value.constructor.name}]`
      if (!isError && typeof toJSON === "function") return walker.copy(toJSON.call(value), depth + 1, walk)
      if (value instanceof Set) return new Set(walker.copy([...value], depth + 1, walk) as [])
      if (typeof get === "function" && Symbol.iterator in value)
        return new Map(walker.copy([...(value as Iterable<unknown>)], depth + 1, walk) as [])

      const copy = (Array.isArray(value) ? [] : {}) as Fields
      walk.seen.set(value, copy)
      // Platform classes, such as `Response`, keep their fields in enumerable getters of the prototype.
      const keys = isError ? Object.keys(value) : []
      if (!isError) for (const key in value) keys.push(key)
      if (isError) {
        const all = ["name", "message", "stack", "code", "_tag", ...Object.getOwnPropertyNames(value)]
        const others = all.filter((key) => !keys.includes(key))
        const kind = kinds.find((one) => value instanceof one)?.name ?? "Error"
        walk.errors.push({ copy, kind, hidden: walker.fields(value, others, {}, depth, walk) })
      }
      return walker.fields(value, keys, copy, depth, walk)
    }
  }

  return {
    exact(root, value) {
      const walk: Walk = { buffers: [], errors: [], seen: new Map() }
      walker.check(value, root, walk)
      return { value, buffers: walk.buffers, errors: [] }
    },
    approximate(given) {
      const walk: Walk = { buffers: [], errors: [], seen: new Map() }
      const { value } = walker.fields({ value: given }, ["value"], {}, 0, walk)
      return { value, buffers: walk.buffers, errors: walk.errors }
    },
    unpack({ buffers, errors, value }) {
      for (const buffer of buffers) Object.setPrototypeOf(buffer, Buffer.prototype as object)
      for (const { copy, hidden, kind } of errors) {
        Object.setPrototypeOf(copy, (kinds.find((one) => one.name === kind) ?? Error).prototype)
        for (const [key, field] of Object.entries(hidden))
          Object.defineProperty(copy, key, { value: field, writable: true, configurable: true })
      }
      return value
    }
  }
}

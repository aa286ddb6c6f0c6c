/** A failure as a list of errors. One that lists no causes may have them nested in its stack. */
import type { Failure } from "../../shared/engine/jobs/Failure.ts"
import { valueText } from "../ui/format.ts"

export interface Cause {
  /** The depth in the chain of causes. The failure's own error is first, at 0. */
  readonly depth: number
  readonly name: string
  readonly message: string
  readonly fields: ReadonlyArray<readonly [name: string, value: string]>
  readonly frames: ReadonlyArray<string>
}

const FRAME = /^\s+at /

const read = (text: string) => {
  const lines = text.replace(/( \{|(\n *\})+)$/, "").split("\n")
  const top = lines.findIndex((line) => FRAME.test(line))
  const [name = "", ...message] = (top === -1 ? lines : lines.slice(0, top)).join("\n").split(": ")
  return { name, message: message.join(": "), frames: top === -1 ? [] : lines.slice(top).map((line) => line.trim()) }
}

const heading = ({ fields = {}, message, name }: Pick<Failure, "name" | "message" | "fields">) => ({
  name,
  message: message === name ? "" : message,
  fields: Object.entries(fields).map(([field, value]) => [field, valueText(value)] as const)
})

/** The error and its causes, depth first. A stack from another language is kept whole. */
export const causesOf = (failure: Failure): ReadonlyArray<Cause> => {
  const { causes, message, name, stack = "" } = failure
  const [own = "", ...nested] = stack.split(/\n +\[cause\]: /)
  const { frames } = read(own)
  const isOtherLanguage = frames.length === 0 && nested.length === 0 && own !== "" && own !== `${name}: ${message}`
  const listed = causes?.map((cause) => ({
    ...heading(cause),
    depth: cause.depth,
    frames: cause.stack?.split("\n").map((line) => (FRAME.test(line) ? line.trim() : line)) ?? []
  }))
  return [
    { ...heading(failure), depth: 0, frames: isOtherLanguage ? own.split("\n") : frames },
    ...(listed ?? nested.map((text, n) => ({ ...read(text), depth: n + 1, fields: [] })))
  ]
}

/** The words before the `n`th error of the list. */
export const lead = (n: number, depth: number): string => (n === 0 ? "" : depth === 0 ? "Also " : "Caused by ")

/** All of it as text, to copy. */
export const asText = (failure: Failure): string =>
  causesOf(failure)
    .flatMap(({ depth, fields, frames, message, name }, n) =>
      [
        `${lead(n, depth)}${name}${message && `: ${message}`}`,
        ...fields.map(([field, value]) => `  ${field}: ${value}`),
        ...frames.map((frame) => `    ${frame}`)
      ].map((line) => "  ".repeat(depth) + line)
    )
    .join("\n")

/** Whether a frame is in the runtime or a library, rather than the application. */
export const isLibrary = (frame: string): boolean => /node_modules|\(node:|at node:|site-packages/.test(frame)

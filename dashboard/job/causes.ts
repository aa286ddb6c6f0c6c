/** Reads the stack of a failure, which has those of its causes nested in it. */
import type { Failure } from "../../shared/job/Failure.ts"

export interface Cause {
  readonly name: string
  readonly message: string
  readonly frames: ReadonlyArray<string>
}

const FRAME = /^\s+at /

const read = (text: string): Cause => {
  const lines = text.replace(/( \{|(\n *\})+)$/, "").split("\n")
  const top = lines.findIndex((line) => FRAME.test(line))
  const [name = "", ...message] = (top === -1 ? lines : lines.slice(0, top)).join("\n").split(": ")
  return { name, message: message.join(": "), frames: top === -1 ? [] : lines.slice(top).map((line) => line.trim()) }
}

/** The error, and then each cause of the one before. A stack of another language's is kept whole. */
export const causesOf = (failure: Failure): ReadonlyArray<Cause> => {
  const { message, name, stack = "" } = failure
  const [own = "", ...causes] = stack.split(/\n +\[cause\]: /)
  const { frames } = read(own)
  const isForeign = frames.length === 0 && causes.length === 0 && own !== "" && own !== `${name}: ${message}`
  return [
    { name, message: message === name ? "" : message, frames: isForeign ? own.split("\n") : frames },
    ...causes.map(read)
  ]
}

/** Whether a frame is in the runtime or a library, rather than the application. */
export const isLibrary = (frame: string): boolean => /node_modules|\(node:|at node:|site-packages/.test(frame)

import { spawn } from "node:child_process"
import { once } from "node:events"
import { constants } from "node:os"
import { delimiter, join } from "node:path"

/** The checkout. */
export const root = join(import.meta.dirname, "..")

const bin = join(root, "node_modules", ".bin")

/** Ends a task with an exit code. Whatever failed has already said why. */
export class Stopped extends Error {
  /** @param {number} exitCode */
  constructor(exitCode) {
    super(`Stopped with exit code ${exitCode}`)
    this.exitCode = exitCode
  }
}

/**
 * Runs a program to its end, with the project's own tools and Node first on PATH. Signals are passed on to it, and
 * this process waits, so the prompt never comes back while something is still shutting down.
 *
 * @param {string} program
 * @param {ReadonlyArray<string>} args
 * @param {import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export const run = async (program, args, options) => {
  const env = { ...process.env, ...options?.env, PATH: [bin, process.env.PATH].join(delimiter) }
  const child = spawn(program, args, { cwd: root, stdio: "inherit", ...options, env })

  /** @type {NodeJS.Signals | undefined} */
  let received
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    // Ctrl-C arrives twice, from the terminal and from npm.
    if (signal !== received) child.kill(signal)
    received = signal
  }
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"]
  for (const signal of signals) process.on(signal, forward)
  await once(child, "exit")
  for (const signal of signals) process.off(signal, forward)

  if (child.signalCode !== null) throw new Stopped(128 + constants.signals[child.signalCode])
  if (child.exitCode !== 0 || received !== undefined) throw new Stopped(child.exitCode ?? 1)
}

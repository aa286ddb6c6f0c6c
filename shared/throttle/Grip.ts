/** What a job has of each of its gates, and how its events change that. */
import * as Schema from "effect/Schema"
import type { Rule } from "./Rule.ts"

export const Grip = Schema.Literals([
  "none",
  /** A slot, until the run ends. */
  "run",
  /** A slot, until the job ends. */
  "job",
  /** A place in a serial group. */
  "place",
  /** A serial group's one slot, until the job ends. */
  "lead",
  /** The same, but kept as a dead letter, which freezes the group. */
  "freeze",
  /** Its key's fair turn, until it starts. */
  "ticket"
])
export type Grip = typeof Grip.Type

/** The grip that a job has from its enqueue. */
export const atFirst = (rule: Rule | undefined): Grip => (rule?._tag === "Serial" ? "place" : "none")

/** Whether the job has already been let through, and need not ask again. */
export const isThrough = (grip: Grip | undefined): boolean => grip !== undefined && grip !== "none" && grip !== "place"

export const afterRun = (grip: Grip): Grip => (grip === "run" ? "none" : grip)

/** A finished job's place counts for nothing, but a retry takes it up again. */
export const afterJob = (grip: Grip): Grip =>
  grip === "place" || grip === "lead" || grip === "freeze" ? "place" : "none"

export const afterDeath = (grip: Grip): Grip => (grip === "freeze" ? grip : afterJob(grip))

/** The streams of a project, of one of its keys, and of the plans. These shapes are a stored format. */
import * as Schema from "effect/Schema"
import * as Plan from "./Plan.ts"

/** It is part of a project's API keys, so that a test key is not mistaken for a live one. */
export const Environment = Schema.Literals(["live", "test"])
export type Environment = typeof Environment.Type

export type Event =
  | { readonly _tag: "Created"; readonly environment: Environment }
  /** Replaces the earlier plan and overrides. */
  | { readonly _tag: "PlanChanged"; readonly plan: string; readonly overrides: Plan.Plan }

export interface Project {
  /** `null` for a project that is used without having been created. */
  readonly createdAt: number | null
  readonly environment: Environment
  readonly plan: string
  readonly overrides: Plan.Plan
}

export const initial: Project = { createdAt: null, environment: "live", plan: Plan.UNLIMITED, overrides: {} }

export const evolve = (project: Project, event: Event, at: number): Project =>
  event._tag === "Created"
    ? { ...project, createdAt: at, environment: event.environment }
    : { ...project, plan: event.plan, overrides: event.overrides }

/** A key's stream is named by its hash. `hint` is as much of the key as is safe to show. */
export type KeyEvent =
  | { readonly _tag: "Issued"; readonly id: string; readonly label: string | null; readonly hint: string }
  | { readonly _tag: "Labelled"; readonly label: string | null }
  | { readonly _tag: "Revoked" }

export interface Key {
  readonly id: string
  readonly label: string | null
  readonly hint: string
  readonly createdAt: number
  readonly revokedAt: number | null
}

export const noKey: Key = { id: "", label: null, hint: "", createdAt: 0, revokedAt: null }

export const evolveKey = (key: Key, event: KeyEvent, at: number): Key => {
  switch (event._tag) {
    case "Issued":
      return { id: event.id, label: event.label, hint: event.hint, createdAt: at, revokedAt: null }
    case "Labelled":
      return { ...key, label: event.label }
    case "Revoked":
      return { ...key, revokedAt: at }
  }
}

export interface PlansEvent {
  readonly _tag: "Replaced"
  readonly plans: Plan.Plans
}

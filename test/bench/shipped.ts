/** The built package, and its own copy of Effect. The source would add a type stripper to the memory that is measured. */
import type * as Source from "../../server/index.ts"
import { load } from "./Package.ts"

export const { Database, Flow, Job, Jobs, Spoor, Throttle, Worker } = await load<typeof Source>("spoor")

export const Effect = await load<typeof import("effect/Effect")>("effect/Effect")
export const Layer = await load<typeof import("effect/Layer")>("effect/Layer")
export const Logger = await load<typeof import("effect/Logger")>("effect/Logger")
export const ManagedRuntime = await load<typeof import("effect/ManagedRuntime")>("effect/ManagedRuntime")
export const Schema = await load<typeof import("effect/Schema")>("effect/Schema")
export const Scope = await load<typeof import("effect/Scope")>("effect/Scope")

import type { Client } from "pg"
import type { Open } from "./System.ts"
import type { SystemName } from "./systems/index.ts"

/** What a trial has to work with. `scale` shrinks the number of jobs, for a quick look. */
export interface Bench {
  readonly open: (options: Parameters<Open>[1]) => ReturnType<Open>
  readonly database: Client
  readonly scale: number
}

export interface Scenario {
  readonly title: string
  readonly systems: ReadonlyArray<SystemName>
  /** One trial's figures, by name. The first is the one that systems are compared on. */
  readonly run: (bench: Bench) => Promise<Record<string, number>>
}

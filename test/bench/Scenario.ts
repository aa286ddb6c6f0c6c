import type { Client } from "pg"
import type { Options, System } from "./System.ts"
import type { SystemName } from "./systems/index.ts"

/** What a trial has to work with. `scale` shrinks the number of jobs, for a quick look. */
export interface Bench {
  /** Opens a client of the system under test. Clients share its storage and nothing else. */
  readonly open: (options?: Partial<Options>) => Promise<System>
  readonly url: string
  readonly database: Client
  readonly count: Options["count"]
  readonly scale: number
  /** Drops what `--profile` and `--statements` have recorded so far, which was only the setting up. */
  readonly restartProfile: () => Promise<void>
}

export const scaled = ({ scale }: Bench, count: number) => Math.ceil(count * scale)

/** By name. Entries are compared on the first. */
export type Figures = Record<string, number>

export type Trial = (bench: Bench) => Promise<Figures>

/** A row of a scenario's table. Each of its trials has a new process and a new database. */
export interface Entry {
  readonly system: SystemName
  readonly run: Trial
}

/** The median of an entry's figure; without a name, of its first. */
export type Medians = (entry: string, figure?: string) => number

/** The name of an entry when it is run on the package that `--baseline` names. */
export const baselineOf = (entry: string) => `${entry} (baseline)`

export type Target = { readonly title: string; readonly value: (of: Medians) => number } & (
  | { readonly atLeast: number }
  | { readonly atMost: number }
)

export interface Scenario {
  readonly title: string
  /** For a trial too long to repeat. */
  readonly rounds?: number
  /** For a trial that lasts this long by design. Such a scenario runs only when it is named. */
  readonly minutes?: number
  /** It runs this checkout's source, so `--baseline` does not apply. */
  readonly fromSource?: boolean
  /** The others are compared with the first. */
  readonly entries: Readonly<Record<string, Entry>>
  readonly targets: ReadonlyArray<Target>
}

/** The `Store` that jobs are changed through, and the `Capability` interface by which a feature joins their life. */
import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { SqlError } from "effect/sql/SqlError"
import type { Fragment, Statement } from "effect/sql/Statement"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { Command, Of } from "../../../shared/engine/jobs/Command.ts"
import type { Event } from "../../../shared/engine/jobs/Event.ts"
import type { WaitingOn } from "../../../shared/engine/jobs/Info.ts"
import type { NewJob } from "../../../shared/engine/jobs/NewJob.ts"
import type { JobSpec } from "../../../shared/engine/jobs/Settings.ts"
import type { Job } from "../../../shared/engine/jobs/State.ts"
import type { InvalidFlow, InvalidInput, JobNotFound, ThrottleRefused } from "../../../shared/Errors.ts"
import type { PlanLimitExceeded, QuotaExceeded } from "../../../shared/features/projects/Errors.ts"
import type * as Retention from "../../../shared/Retention.ts"
import type { Db } from "../../storage/database/Db.ts"
import type { Keyring } from "../../storage/encryption/Keyring.ts"
import type { ControlStore } from "../controls/Change.ts"
import type { Metered } from "../telemetry/Count.ts"
import type { Definition } from "./Definition.ts"

/** A command for one job. With `project`, a job of any other project is not found. */
export interface Request {
  readonly id: string
  readonly project?: string
  readonly command: Command
  /** The job is known to have no `Needs`, which spares the capabilities looking for its locks. */
  readonly hasNoNeeds?: boolean
}

/** What some events did to one job. */
export interface Change {
  readonly before: Job
  readonly after: Job
  readonly events: ReadonlyArray<Event>
}

/** Runs after changes have been written, in their transaction. It may execute further commands. */
export type Reaction = (changes: ReadonlyArray<Change>, now: number) => Effect.Effect<void, SqlError>

/** A capability's part in one transaction. `busy` lists the jobs to skip because it could not take their locks. */
export interface Joined {
  readonly react: Reaction
  readonly busy?: ReadonlyArray<string>
}

/** How many reactions deep a fiber is. Above 0, rows are locked already, so waiting for other locks could deadlock. */
export const Depth: Context.Reference<number> = Context.Reference("spoor/jobs/Depth", { defaultValue: () => 0 })

/** Why a capability refuses some new jobs. */
export type Rejection = ThrottleRefused | JobNotFound | InvalidFlow | InvalidInput | QuotaExceeded | PlanLimitExceeded

/** A guard's acceptance of new jobs. `record` runs only if all the other guards accept them too. */
export interface Reservation {
  readonly record: Effect.Effect<void, SqlError>
}

/** The jobs of several callers, which passed a guard together and are stored. */
export interface StoredGroup {
  /** The time of the enqueue, if one statement stored the jobs unchanged. */
  readonly at: number | undefined
  /** Runs in the fiber of each caller, before its enqueue returns. */
  readonly notify: Effect.Effect<void>
}

/** A capability's part in an enqueue. Jobs that concern no guard are stored by one plain statement. */
export interface Guard {
  /** `config` is the one that the job was drafted with. */
  readonly concerns: (job: NewJob, config: ProjectConfig) => boolean
  /** Runs before new jobs are stored, in their transaction. After a rejection, none is stored or counted. */
  readonly validate: (
    store: Store,
    jobs: ReadonlyArray<NewJob>,
    config: ProjectConfig
  ) => Effect.Effect<Rejection | Reservation | undefined, SqlError>
  readonly afterInsert?: (store: Store, jobs: ReadonlyArray<NewJob>) => Effect.Effect<void, SqlError>
  /**
   * Joins the group commit, for small enqueues of one project that concern no other guard. Validates and stores all of
   * the jobs without waiting for a lock, or stores none and returns `undefined`. Each enqueue is then validated alone.
   */
  readonly insertGroup?: (
    store: Store,
    jobs: ReadonlyArray<NewJob>,
    project: string
  ) => Effect.Effect<StoredGroup | undefined, SqlError>
}

/** Work that falls due with time, and that any process can do. */
export interface MaintenanceTask {
  /** The task's name in logs, in metrics and on the dashboard. */
  readonly name: string
  /** The most rows in one step. */
  readonly rows: number
  /** When it is next due, as an SQL expression that may be null. */
  readonly due: (db: Db) => Fragment
  /** Takes one step of about `size` rows, and gives whether it made progress. What it forks ends with maintenance. */
  readonly run: (store: Store, size: number) => Effect.Effect<boolean, SqlError, Scope>
}

/** The columns that say what a job needs to start, beyond a free slot. `gates` has the ids of its throttle keys, and `costs` what it takes of each. */
export type Needs = Pick<Job, "gates" | "costs">

/** The needs that were granted to a run when it started. */
export type Granted = { readonly [Field in keyof Needs]?: NonNullable<Needs[Field]> | undefined }

/** A run that succeeded. */
export interface Success extends Granted, Omit<Of<"Succeed">, "_tag"> {
  readonly id: string
  readonly spec: JobSpec
}

/** A way in which something else depends on a job's end. The statement for plain successes skips tied jobs. */
export interface Tie {
  /** A condition that a row does not have the tie. */
  readonly absent: string
  /** Whether the job was known to have the tie when it started, which saves trying that statement. */
  readonly isKnown?: (success: Success) => boolean
}

/** A table whose rows are derived from those of jobs. */
export interface DerivedTable {
  readonly name: string
  /** The column with the id of the job that a row is derived from. */
  readonly owner: string
  /** A select list that reads a row as `rowsOf` gives it. */
  readonly columns: string
  readonly rowsOf: (job: Job) => ReadonlyArray<object>
  /** Writes the rows of rebuilt jobs, and catches up on work that was missed while the rows were wrong. */
  readonly restore: (store: Store, jobs: ReadonlyArray<Job>) => Effect.Effect<void, SqlError>
}

/**
 * How a feature joins the life of jobs, without a branch in the core. What it adds to a hot statement is SQL that is
 * built once for each store, so the statement stays one statement with one plan.
 */
export interface Capability {
  /** Takes the locks that must be held before these jobs' rows are locked, and returns a reaction to their changes. */
  readonly join?: (
    store: Store,
    ids: ReadonlyArray<string>,
    ifLocked: "wait" | "skip",
    /** The commands that are to follow, if they are known already. */
    requests?: ReadonlyArray<Request>
  ) => Effect.Effect<Joined, SqlError>
  /** Adds data to the commands for some locked jobs, before they are decided. It must keep the requests' order. */
  readonly amend?: (
    store: Store,
    jobs: ReadonlyMap<string, Job>,
    requests: ReadonlyArray<Request>
  ) => Effect.Effect<ReadonlyArray<Request>, SqlError>
  /** `amend` for a success that is about to take a fast path, which reads no row first. */
  readonly amendSuccess?: <S extends Success>(store: Store, project: string, success: S) => S
  readonly insert?: {
    /** Changes new jobs just before they are stored. An unchanged job must stay the same object. */
    readonly prepare?: (jobs: ReadonlyArray<NewJob>, store: Store) => ReadonlyArray<NewJob>
    /** A statement that is part of the insert, and reads the new rows from `job`. */
    readonly also?: (db: Db) => Fragment
    /** Whether a pin on such a job must cover no other job. Its first event then has a row of the log to itself. */
    readonly needsOwnPin?: (spec: JobSpec) => boolean
  }
  readonly claim?: {
    /** A condition that a pending row, aliased `job`, must meet to be picked. */
    readonly where?: (db: Db) => Fragment
    /** The part of `where` that differs between processes. A poll applies it too, so as not to keep finding others' jobs. */
    readonly wherePolled?: (db: Db) => Fragment
    /** A job with a value in this column is not started, but handed to the rules as a candidate. */
    readonly needs?: keyof Needs | ReadonlyArray<keyof Needs>
    /** Names what the worker's handler lacks to run a candidate, if anything. The worker then leaves that job to others. */
    readonly lacks?: (spec: JobSpec, definition: Definition) => string | undefined
    /** Whether a candidate would freeze its first serial group as a dead letter, whatever that group's rule says. */
    readonly freezes?: (needs: Needs, definition: Definition) => boolean
  }
  readonly ties?: ReadonlyArray<Tie>
  /**
   * A fast path. Records and reacts to the successes that concern only this capability, set-based, and returns them.
   */
  readonly succeed?: <S extends Success>(
    store: Store,
    successes: ReadonlyArray<S>
  ) => Effect.Effect<ReadonlyArray<S>, SqlError>
  readonly prune?: {
    /** A condition that a finished row, aliased `job`, must be kept. */
    readonly keeps?: (db: Db) => Fragment
    /** Deletes the rows that belong to pruned jobs. */
    readonly remove?: (db: Db, ids: ReadonlyArray<string>) => Statement<never>
    /** A job type with its own retention rule, which applies however its jobs ended. */
    readonly ownRule?: { readonly type: string; readonly name: Retention.Prunable }
    readonly erasing?: {
      /** Erases the data of locked, finished jobs, and leaves their rows. */
      readonly jobs: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<unknown, SqlError>
      /** Erases the copies that other jobs have of these jobs' data, and gives the jobs of which one is still needed. */
      readonly copies: (store: Store, ids: ReadonlyArray<string>) => Effect.Effect<ReadonlySet<string>, SqlError>
    }
  }
  /** What `verify` checks and `rebuild` writes again, beside the jobs' rows. */
  readonly tables?: ReadonlyArray<DerivedTable>
  readonly guard?: Guard
  /** Stores the job with this id, if the capability has accepted one and not stored it yet. */
  readonly materialize?: (store: Store, id: string, project: string | undefined) => Effect.Effect<void, SqlError>
  /** The reasons for the waits that it causes, by job id. */
  readonly explain?: (store: Store, jobs: ReadonlyArray<Job>) => Effect.Effect<ReadonlyMap<string, WaitingOn>, SqlError>
  readonly task?: MaintenanceTask | ReadonlyArray<MaintenanceTask>
}

/** All that is needed to change jobs. A worker has one of its own, on its own connections. */
export interface Store extends ControlStore, Metered {
  readonly capabilities: ReadonlyArray<Capability>
  /** This process's encryption keys, if it has any. */
  readonly keyring: Keyring | undefined
}

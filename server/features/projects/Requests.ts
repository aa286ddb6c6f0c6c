/** Authenticates HTTP requests by API key, and applies the plan's rate limits to them. */
import * as Cache from "effect/Cache"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type { SqlError } from "effect/sql/SqlError"
import type { ProjectConfig } from "../../../shared/engine/controls/ProjectConfig.ts"
import type { RateLimited } from "../../../shared/features/projects/Errors.ts"
import * as Rate from "../../../shared/features/projects/Rate.ts"
import * as Month from "../../../shared/features/throttles/Month.ts"
import type { ControlStore } from "../../engine/controls/Change.ts"
import { background } from "../../storage/database/Background.ts"
import * as GroupCommit from "../../storage/database/GroupCommit.ts"
import { withTimeout } from "../../storage/database/Timeout.ts"
import * as Keys from "./Keys.ts"
import * as Windows from "./Windows.ts"

/** Who has made a request. */
export interface Caller {
  readonly project: string
  readonly keyId: string
}

/** The result of applying a plan's limits to a request. A limit that does not apply is `undefined`. */
export interface Allowance {
  /** If it is set, the request was not counted. */
  readonly refusal: RateLimited | undefined
  readonly rate: Rate.Rate | undefined
  readonly runsRemaining: number | undefined
  /** Takes the request out of the count, and returns the new allowance. Run it at most once. */
  readonly refund: Effect.Effect<Allowance>
}

export interface Requests {
  /** `undefined` for anything but an active key. */
  readonly authenticate: (key: string) => Effect.Effect<Caller | undefined, SqlError>
  /** Counts a request, or refuses it. */
  readonly admit: (caller: Caller) => Effect.Effect<Allowance, SqlError>
  /** Reads the allowance without counting or refusing the request. */
  readonly look: (caller: Caller) => Effect.Effect<Allowance, SqlError>
}

/** How long a key is cached, and so how long it still works once it has been revoked. */
const TRUSTED_FOR = "1 second"

/** How long "this project has no limits" is cached. A project with limits has its config checked with every count. */
const UNLIMITED_FOR = 50

/** One silent connection must not hold up a key's requests for good. */
const TIMEOUT = 3000

const uncounted = (numbers: Omit<Allowance, "refund">): Allowance => {
  const allowance: Allowance = { ...numbers, refund: Effect.sync(() => allowance) }
  return allowance
}

const unlimited = uncounted({ refusal: undefined, rate: undefined, runsRemaining: undefined })

interface Counted extends Windows.Reading {
  readonly config: ProjectConfig
}

/** The allowance's figures, as they would be with `fewer` requests counted. */
const numbersOf = ({ config: { limits }, now, runs, windows }: Counted, fewer: number) => ({
  refusal: undefined,
  rate: Rate.rateOf(
    windows.map((window) => ({ ...window, used: window.used - fewer })),
    now
  ),
  runsRemaining: limits.runsPerMonth === null ? undefined : Month.left(runs, limits.runsPerMonth, now)
})

export const make: (store: ControlStore) => Effect.Effect<Requests> = Effect.fnUntraced(function* (store) {
  const callers = yield* Cache.makeWith(
    (hash: string) =>
      Effect.map(withTimeout(store, TIMEOUT, Keys.find(store, hash)), (key): Caller | undefined =>
        key && Keys.isActive(key) ? { project: key.project, keyId: key.state.id } : undefined
      ),
    { capacity: 10_000, timeToLive: (exit) => (Exit.isSuccess(exit) && exit.value ? TRUSTED_FOR : 0) }
  )

  const count = Effect.fnUntraced(function* ({ keyId, project }: Caller, wanted: number) {
    let config = yield* store.configs.recent(store, project)
    for (;;) {
      const reading = yield* Windows.count(store, config, [keyId], wanted)
      if (reading.revision === config.revision) return { ...reading, config } satisfies Counted
      config = yield* store.configs.at(store, project, reading.revision)
    }
  })
  /** The allowance of the request at `place` among those that were counted together. */
  const allowanceOf = (counted: Counted, place: number): Allowance => {
    const { config, granted, now, windows } = counted
    if (place >= granted) return uncounted({ ...numbersOf(counted, 0), refusal: Rate.refusalOf(windows, now) })
    const later = granted - place - 1
    const allowance: Allowance = {
      ...numbersOf(counted, later),
      // If the refund fails, the request stays counted.
      refund: Effect.suspend(() =>
        Effect.match(background(store, withTimeout(store, TIMEOUT, Windows.refund(store, config.project, counted))), {
          onSuccess: () => uncounted(numbersOf(counted, later + 1)),
          onFailure: () => allowance
        })
      )
    }
    return allowance
  }

  /** One statement serves all the requests of a key that arrive while another is in flight. */
  const grouped = (isCounted: boolean, reply: (counted: Counted, place: number) => Allowance) =>
    GroupCommit.make(store, {
      keyOf: ({ keyId }: Caller) => keyId,
      write: (group) =>
        Effect.map(withTimeout(store, TIMEOUT, count(group[0], isCounted ? group.length : 0)), (counted) =>
          group.map((_, place) => reply(counted, place))
        )
    })
  const admissions = grouped(true, allowanceOf)
  const looks = grouped(false, (counted) => uncounted(numbersOf(counted, 0)))

  const ifLimited = (caller: Caller, allowance: Effect.Effect<Allowance, SqlError>) =>
    Effect.flatMap(store.configs.recent(store, caller.project, UNLIMITED_FOR), ({ limits }) =>
      (limits.requestsPerHour ?? limits.requestsPerMinute ?? limits.runsPerMonth) === null
        ? Effect.succeed(unlimited)
        : allowance
    )

  return {
    authenticate: (key) =>
      Keys.isWellFormed(key) ? background(store, Cache.get(callers, Keys.hashOf(key))) : Effect.undefined,
    admit: (caller) => ifLimited(caller, admissions.submit(caller)),
    look: (caller) => ifLimited(caller, looks.submit(caller))
  }
})

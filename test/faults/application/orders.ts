/** What the application enqueues, and how. The seed decides all of it. */
import * as Record from "effect/Record"
import { Flow } from "../../../server/index.ts"
import { deal, type Dice } from "../dice.ts"
import type { Payload } from "../History.ts"
import {
  Bulk,
  Crunch,
  Debounced,
  Flaky,
  Grow,
  Journey,
  Part,
  Pay,
  Plain,
  probes,
  Secret,
  Slow,
  throttled,
  type Type,
  Wide,
  Wire
} from "./jobs.ts"
import { limits, setup } from "./setup.ts"

/** `keyed` and `over HTTP` are repeated until they are answered. */
export const ways = {
  typed: { weight: 4 },
  "by name": { weight: 2 },
  keyed: { weight: 1 },
  "in a transaction": { weight: 2 },
  "rolled back": { weight: 1 },
  "over HTTP": { weight: 2 }
}
export type Way = keyof typeof ways

/** Something that is done to one of an order's jobs, a while after it was stored. */
export interface Sequel {
  /** `revoke` cancels an order's first message, once its last has been answered. */
  readonly action: "cancel" | "erase" | "retry" | "restore" | "revoke" | "signal" | "update"
  readonly after: number
  readonly pick: number
  readonly isInTransaction: boolean
}

export type Work =
  | { readonly type: Type; readonly payloads: ReadonlyArray<Payload>; readonly delay?: number }
  | { readonly flow: Flow.Flow; readonly isHeld: boolean }
  | { readonly message: "transfer" | "settle"; readonly payloads: ReadonlyArray<Payload> }

interface Content {
  readonly work: Work
  /** Without it, any. */
  readonly way?: Way
  readonly sequels?: ReadonlyArray<Sequel>
}

export interface Plan extends Content {
  readonly name: string
  readonly kind: Kind | "probe"
  readonly way: Way
  readonly size: number
}

/** Gives the order's next payload. */
type Label = (fields?: Omit<Payload, "ref">) => Payload

const times = <A>(count: number, make: () => A) => Array.from({ length: count }, make)

const sequel = (dice: Dice, action: Sequel["action"]): Sequel => ({
  action,
  after: dice.between(0, ["cancel", "erase", "update"].includes(action) ? 300 : 1500),
  pick: dice.between(0, 99),
  isInTransaction: dice.oneIn(3)
})

/** Few enough keys that jobs contend, and enough that a dead worker's permits do not stall the run. */
const key = (dice: Dice, keys = 40) => String(dice.between(1, keys))

const limited = (dice: Dice, label: Label, keys: { a: string; b: string }) =>
  label({ ...keys, cost: dice.between(1, 6), takes: dice.between(5, 40), fails: dice.oneIn(6) ? 1 : 0 })

/** More jobs than a limit allows, at one key. */
const burst = (type: keyof typeof throttled, size: number, keys = 1) => ({
  weight: 1,
  make: (dice: Dice, label: Label): Content => {
    const first = dice.between(1, 40)
    const payloads = Array.from({ length: size }, (_, n) => {
      const own = String(first + (n % keys))
      return label({
        a: own,
        b: own,
        cost: [6, 1, 2][n % 3] ?? 1,
        takes: 60,
        fails: n === 0 || type === "Call" ? 1 : 0
      })
    })
    return { work: { type: throttled[type], payloads }, way: dice.pick(["keyed", "over HTTP"]) }
  }
})

const flowOf = (dice: Dice, label: Label, depth: number): Flow.Flow => {
  const part = () => flowOf(dice, label, depth - 1)
  const shape = depth === 0 ? "job" : dice.pick(["job", "batch", "batch", "line"])
  if (shape === "batch") return Flow.batch(times(dice.between(0, 4), part))
  if (shape === "line") {
    return part().pipe(Flow.followedBy(part(), { on: dice.pick(["success", "success", "failure", "any"]) }))
  }
  return Flow.job(dice.oneIn(8) ? Grow : Part, label({ takes: dice.between(0, 30), fails: dice.oneIn(8) ? 1 : 0 }))
}

const DAY = 86_400_000
const HOT_ACCOUNTS = 3

const account = (dice: Dice) => key(dice, dice.oneIn(5) ? HOT_ACCOUNTS : setup.bank.accounts)

const between = (dice: Dice, a = account(dice), b = account(dice)) => ({ a, b, amount: dice.between(1, 500) })

const transfer = (dice: Dice, way: Way): Omit<Payload, "ref"> => ({
  ...between(dice),
  takes: dice.pick([0, 0, 20]),
  // Three failures make a dead letter, which its account passes over.
  fails: dice.pick([0, 0, 0, 0, 0, 1, 1, 3]),
  isKeyed: dice.oneIn(4),
  // Over HTTP a timer takes a time, and the database's clock may be far from this one.
  ...(way !== "over HTTP" && dice.oneIn(8) && { delay: dice.between(1, 800) }),
  ...(dice.oneIn(8) && { clearsIn: dice.between(1, 800) })
})

/** Messages are sent one by one, so only repeats or a transaction make several of them all or nothing. */
const transfers = (way: Way, weight: number) => ({
  weight,
  make: (dice: Dice, label: Label, bulk: number): Content => {
    const size = way === "typed" || way === "by name" ? 1 : dice.between(4, 8 + Math.floor(bulk / 20))
    return {
      work: {
        message: dice.pick(["transfer", "transfer", "settle"]),
        payloads: times(size, () => label(transfer(dice, way)))
      },
      way,
      sequels: dice.oneIn(3) ? [sequel(dice, "cancel")] : []
    }
  }
})

const secrets = (dice: Dice, label: Label) =>
  [1, 1, 3, 0].map((fails): Payload => {
    const payload = label({ fails, takes: dice.pick([0, 20, 200]) })
    return { ...payload, secret: setup.privacy.secret + payload.ref, note: setup.privacy.note + payload.ref }
  })

const kinds = {
  plain: {
    weight: 40,
    make: (dice, label, bulk) => {
      const payloads = times(Math.ceil(dice.pick([1, 1, 5, bulk / 5, bulk / 2, bulk])), label)
      return { work: { type: Plain, payloads, delay: dice.oneIn(6) ? dice.between(1, 800) : 0 } }
    }
  },
  slow: {
    weight: 12,
    make: (dice, label) => ({
      work: { type: Slow, payloads: times(3, () => label({ takes: dice.between(800, 2500) })) },
      sequels: dice.oneIn(4) ? [sequel(dice, "cancel")] : []
    })
  },
  retried: {
    weight: 10,
    make: (dice, label) => ({
      work: { type: Flaky, payloads: times(6, () => label({ fails: dice.pick([1, 1, 2, 3]) })) },
      sequels: dice.oneIn(3) ? [sequel(dice, "retry")] : []
    })
  },
  updated: {
    weight: 4,
    make: (dice, label) => ({
      work: { type: Flaky, payloads: [label({ fails: 3 })], delay: dice.between(0, 300) },
      sequels: [sequel(dice, "update")]
    })
  },
  debounced: {
    weight: 4,
    make: (dice, label) => ({
      work: { type: Debounced, payloads: [label({ takes: dice.between(0, 400), fails: dice.between(0, 1) })] },
      way: dice.pick(["typed", "keyed", "in a transaction", "rolled back"])
    })
  },
  "in calls": {
    weight: 4,
    make: (dice, label) => ({
      work: {
        type: Bulk,
        payloads: times(dice.between(5, 25), () =>
          label({ a: key(dice, 2), takes: dice.pick([0, 20]), fails: dice.pick([0, 0, 0, 1]) })
        )
      },
      way: dice.pick(["keyed", "over HTTP"]),
      sequels: dice.oneIn(5) ? [sequel(dice, "cancel")] : []
    })
  },
  "in threads": {
    weight: 4,
    make: (dice, label) => ({
      work: {
        type: Crunch,
        payloads: times(4, () => label({ takes: dice.pick([0, 20, 400]), fails: dice.pick([0, 0, 1]) }))
      },
      way: dice.pick(["keyed", "over HTTP"]),
      sequels: dice.oneIn(3) ? [sequel(dice, "cancel")] : []
    })
  },
  transactional: {
    weight: 12,
    make: (dice, label) => {
      const payloads = times(3, () => label({ takes: dice.pick([0, 20, 300]), fails: dice.pick([0, 0, 0, 1, 3]) }))
      return {
        work: { type: Pay, payloads },
        sequels: dice.oneIn(5) ? [sequel(dice, "cancel")] : []
      }
    }
  },
  throttled: {
    weight: 24,
    make: (dice, label) => ({
      work: {
        type: dice.pick(Object.values(throttled)),
        payloads: times(dice.between(1, 4), () => limited(dice, label, { a: key(dice), b: key(dice) }))
      },
      sequels: dice.oneIn(8) ? [sequel(dice, "cancel")] : []
    })
  },
  // Most of these are uncontended, which takes a separate code path.
  "many mutexes": {
    weight: 4,
    make: (dice, label, bulk) => ({
      work: { type: throttled.Debit, payloads: times(Math.ceil(bulk / 5), () => label({ a: key(dice, 1000) })) }
    })
  },
  "wide burst": {
    weight: 1,
    make: (_, label) => ({ work: { type: Wide, payloads: times(200, label), delay: 500 }, way: "keyed" })
  },
  "mutex burst": burst("Debit", 4),
  "semaphore burst": burst("Render", 8),
  "strict burst": burst("Convert", 6),
  "serial burst": burst("Post", 5),
  "sliding burst": burst("Fetch", 7),
  "fixed burst": burst("Notify", 5),
  "dynamic burst": { ...burst("Sync", 12, 4), weight: 2 },
  "bucket burst": burst("Prompt", 5),
  "costly burst": burst("Encode", 5),
  "two-cost burst": burst("Dub", 4),
  "circuit burst": burst("Call", 4),
  "held burst": {
    weight: 2,
    make: (dice, label) => {
      const [type, keys] = [dice.pick(Record.keys(limits)), { a: key(dice), b: key(dice) }]
      const payloads = times(3, () => label({ ...keys, cost: 1, takes: 20, holds: limits[type][0].name }))
      return { work: { type: throttled[type], payloads } }
    }
  },
  "remote burst": burst("Remote", 3),
  "transactional burst": burst("Charge", 3),
  "two-key burst": burst("Transfer", 3, 2),
  "three-throttle burst": burst("Settle", 3),
  "two-throttle burst": burst("Report", 3),
  batched: {
    weight: 8,
    make: (dice, label) => {
      const members = times(dice.between(2, 4), () => flowOf(dice, label, 2))
      const flow = Flow.batch(members).pipe(Flow.followedBy(Flow.job(Part, label()), { on: "any" }))
      return {
        work: { flow, isHeld: dice.oneIn(4) },
        way: dice.pick(["typed", "typed", "keyed", "in a transaction"]),
        sequels: times(dice.between(0, 4), () => sequel(dice, dice.pick(["cancel", "retry", "restore", "restore"])))
      }
    }
  },
  stepped: {
    weight: 8,
    make: (dice, label) => ({
      work: { type: Journey, payloads: [label({ takes: dice.between(0, 400), fails: dice.between(0, 1) })] },
      // Without its id, nobody could send its signal.
      way: dice.pick(["keyed", "over HTTP"]),
      sequels: [sequel(dice, "signal")]
    })
  },
  transfer: transfers("typed", 2),
  "transfer by name": transfers("by name", 2),
  "keyed transfers": transfers("keyed", 6),
  "transfers over HTTP": transfers("over HTTP", 2),
  "transfers in a transaction": transfers("in a transaction", 4),
  "transfers rolled back": transfers("rolled back", 1),
  "hot account": {
    weight: 1,
    make: (dice, label) => {
      const [a, b] = [key(dice, HOT_ACCOUNTS), key(dice, HOT_ACCOUNTS)]
      const each = [{ delay: 100 }, { fails: 1 }, { clearsIn: 100 }, { fails: 3 }, { isKeyed: true }, {}]
      const payloads = each.map((fields) => label({ ...between(dice, a, b), takes: 20, ...fields }))
      return { work: { message: dice.pick(["transfer", "settle"]), payloads }, way: "keyed" }
    }
  },
  // Only a higher number is asked, so no asks make a circle.
  "account asks": {
    weight: 2,
    make: (dice, label) => {
      const a = dice.between(1, setup.bank.accounts - 1)
      const accounts = between(dice, String(a), String(dice.between(a + 1, setup.bank.accounts)))
      const payloads = [label({ ...accounts, asks: true, fails: dice.between(0, 1) }), label(accounts)]
      return { work: { message: "transfer", payloads }, way: "keyed" }
    }
  },
  // If the timer held up the message behind it, neither would ever finish.
  "revoked timer": {
    weight: 2,
    make: (dice, label) => {
      const accounts = between(dice)
      return {
        work: { message: "transfer", payloads: [label({ ...accounts, delay: DAY }), label(accounts)] },
        way: "keyed",
        sequels: [sequel(dice, "revoke")]
      }
    }
  },
  wired: {
    weight: 4,
    make: (dice, label) => ({
      work: { type: Wire, payloads: times(2, () => label({ ...between(dice), fails: dice.pick([0, 0, 1]) })) },
      way: dice.pick(["keyed", "over HTTP"])
    })
  },
  encrypted: { weight: 5, make: (dice, label) => ({ work: { type: Secret, payloads: secrets(dice, label) } }) },
  erased: {
    weight: 2,
    make: (dice, label) => ({
      work: { type: Secret, payloads: secrets(dice, label) },
      way: "keyed",
      sequels: [sequel(dice, "erase")]
    })
  }
} satisfies Record<
  string,
  { readonly weight: number; readonly make: (dice: Dice, label: Label, bulk: number) => Content }
>

export type Kind = keyof typeof kinds

const contentOf = (name: string, kind: Kind, dice: Dice, bulk: number) => {
  let size = 0
  const content: Content = kinds[kind].make(dice, (fields) => ({ ref: `${name}.${size++}`, ...fields }), bulk)
  return { ...content, name, kind, size }
}

/** The order that runs alone before the rest. Among other keys, a dynamic window may never give one key its maximum. */
export const opening = (dice: Dice): Plan => ({ ...contentOf("0", "dynamic burst", dice, 0), way: "keyed" })

/** A job for each worker. It has a delay, so it also needs the timers to be running. */
export const probing = (round: number): ReadonlyArray<Plan> =>
  probes.map((type) => {
    const name = `${type.type} ${round}`
    return { name, kind: "probe", way: "keyed", size: 1, work: { type, payloads: [{ ref: `${name}.0` }], delay: 300 } }
  })

/** Orders without end. The largest have `bulk` plain jobs. */
export function* plans(dice: Dice, bulk: number): Generator<Plan, void> {
  const anyWay = deal(dice, ways)
  let count = 0
  for (const kind of deal(dice, kinds)) {
    const content = contentOf(String(++count), kind, dice, bulk)
    yield { ...content, way: content.way ?? anyWay.next().value }
  }
}

/** The faults. Each has healed by the time that it ends, and gives whether it found anything to strike. */
import { Effect, Option, Schedule } from "effect"
import type { Link, Proxy } from "../../support/proxy.ts"
import { LEASE } from "../application/setup.ts"
import type { Dice } from "../dice.ts"
import type { Host } from "./host.ts"
import { PRODUCER, type Rig } from "./Rig.ts"

/** A fault whose choices have been made. No two strike one target at a time. */
export interface Aimed {
  readonly target: string
  readonly strike: Effect.Effect<boolean, unknown>
}

export type Faults = Readonly<
  Record<string, { readonly weight: number; readonly aim: (rig: Rig, dice: Dice) => Aimed }>
>

const HOUR = 3_600_000

/** How long a fault waits for its moment. */
const PATIENCE = 6 * LEASE

const within = <A, E>(effect: Effect.Effect<A, E>) => Effect.map(Effect.timeoutOption(effect, PATIENCE), Option.isSome)

const persistently = { schedule: Schedule.spaced(100) }

/** Waits until a worker is, or is no longer, in the middle of a job that takes a while. */
const untilBusy = Effect.fnUntraced(function* ({ postgres }: Rig, worker: Host, isBusy: boolean) {
  const { pid } = yield* worker.process
  const look = postgres.use((sql) =>
    Effect.repeat(
      sql`
        select from spoor.jobs job join spoor.workers worker on worker.id = job.worker
        where pid = ${pid} and state = 'processing' and type = 'Slow'
          and (job.started_at > spoor.clock() - interval '300 ms' or not ${isBusy})`,
      { until: ({ length }) => length > 0 === isBusy, schedule: Schedule.spaced(50) }
    )
  )
  return yield* within(Effect.retry(look, persistently))
})

const killWorker = (rig: Rig, dice: Dice) => {
  const worker = dice.pick(rig.workers)
  const strike = Effect.tap(untilBusy(rig, worker, true), worker.end("SIGKILL"))
  return { target: worker.name, strike: Effect.tap(strike, worker.process) }
}

/** It has landed if the worker had a job to hand back. */
const terminateWorker = (rig: Rig, dice: Dice) => {
  const worker = dice.pick(rig.workers)
  const strike = Effect.gen(function* () {
    yield* untilBusy(rig, worker, true)
    const since = new Date(rig.clock.now())
    yield* Effect.andThen(worker.end("SIGTERM"), worker.process)
    const look = rig.postgres.use(
      (sql) =>
        sql`select from spoor.events where type = 'HandedBack' and data->>'reason' = 'shutdown' and at >= ${since} limit 1`
    )
    return (yield* Effect.retry(look, persistently)).length > 0
  })
  return { target: worker.name, strike }
}

const endServer = (signal: "SIGKILL" | "SIGTERM") => (rig: Rig, dice: Dice) => {
  const server = dice.pick(rig.servers)
  return { target: server.name, strike: Effect.as(Effect.andThen(server.end(signal), server.process), true) }
}

export const everyone = ({ servers, workers }: Rig) => [...[...workers, ...servers].map(({ name }) => name), PRODUCER]

/** Those who commit all the time. */
const writers = ({ workers }: Rig) => [...workers.map(({ name }) => name), PRODUCER]

const withProxy = ({ proxies }: Rig, name: string) => ({ name, network: proxies.get(name) as Proxy })

const commits = (sql: string, link: Link) =>
  /^commit/i.test(sql) || (!link.isInTransaction && /into \S+\.events/i.test(sql))

/** The faults of every run. */
export const ofProcesses: Faults = {
  "worker killed": { weight: 5, aim: killWorker },
  "worker terminated": { weight: 3, aim: terminateWorker },
  "server killed": { weight: 2, aim: endServer("SIGKILL") },
  "server terminated": { weight: 1, aim: endServer("SIGTERM") },

  /** Until others have taken its jobs, which they do only once its lease has run out. */
  "worker suspended": {
    weight: 4,
    aim: (rig, dice) => {
      const [worker, extra] = [dice.pick(rig.workers), dice.between(0, 1000)]
      const strike = Effect.gen(function* () {
        const wasBusy = yield* untilBusy(rig, worker, true)
        const child = yield* worker.process
        yield* Effect.andThen(child.suspend, Effect.sleep(LEASE))
        const wasReplaced = yield* untilBusy(rig, worker, false)
        yield* Effect.andThen(Effect.sleep(extra), child.resume)
        return wasBusy && wasReplaced
      })
      return { target: worker.name, strike }
    }
  },

  "Postgres restarted": {
    weight: 2,
    aim: ({ postgres }) => ({ target: "postgres", strike: Effect.as(postgres.restart, true) })
  },

  "backends killed": {
    weight: 5,
    aim: ({ postgres }, dice) => {
      const nth = dice.pick([1, 3, 6, 12])
      const kill = postgres.use(
        (sql) => sql`
          select from (
            select pid, row_number() over (order by state_change desc) - 1 as place from pg_stat_activity
            where backend_type = 'client backend' and pid <> pg_backend_pid() offset 0
          ) backend where case when place % ${nth} = 0 then pg_terminate_backend(pid) end`
      )
      return { target: "postgres", strike: Effect.map(kill, ({ length }) => length > 0) }
    }
  },

  /** As in a hosted failover. Sessions that begin meanwhile stay read-only after it is over. */
  "database read-only": {
    weight: 2,
    aim: ({ postgres }, dice) => {
      const length = dice.between(1000, 4000)
      const strike = postgres.use(
        Effect.fnUntraced(function* (sql) {
          yield* sql`alter role application set default_transaction_read_only = on`
          yield* sql`select pg_terminate_backend(pid) from pg_stat_activity where usename = 'application'`
          yield* Effect.delay(sql`alter role application reset default_transaction_read_only`, length)
          return true
        })
      )
      return { target: "postgres", strike }
    }
  },

  "clock skewed": {
    weight: 4,
    aim: ({ servers, workers }, dice) => {
      const host = dice.pick([...workers, ...workers, ...servers])
      const offset = dice.pick([-1, 1]) * dice.pick([2 * LEASE, HOUR / 12, 5 * HOUR])
      return { target: host.name, strike: Effect.as(host.setClock(offset), true) }
    }
  }
}

/** The faults of a run on loopback, where proxies stand in for the network. */
export const onLoopback: Faults = {
  ...ofProcesses,

  "standby promoted": {
    weight: 1,
    aim: ({ postgres, proxies }, dice) => {
      const afterPromotion = (url: string) => Effect.sync(() => proxies.forEach((proxy) => proxy.redirect(url)))
      return {
        target: "postgres",
        strike: Effect.as(postgres.failOver(dice.between(50, 400), { afterPromotion }), true)
      }
    }
  },

  /** It closes every connection, and answers new ones with an error whose code says nothing of an outage. */
  "pooler refusing": {
    weight: 2,
    aim: (rig, dice) => {
      const [networks, length] = [[...rig.proxies.values()], dice.between(1000, 3000)]
      const refusals = () => networks.reduce((sum, network) => sum + network.refusals(), 0)
      const strike = Effect.gen(function* () {
        const before = refusals()
        for (const network of networks) {
          network.turnAway()
          network.cut()
        }
        yield* Effect.sleep(length)
        for (const network of networks) network.resume()
        return refusals() > before
      })
      return { target: "postgres", strike }
    }
  },

  /** All of a process's connections, for less or more than a lease. What was sent meanwhile arrives late, or never. */
  "network stalled": {
    weight: 4,
    aim: (rig, dice) => {
      const [{ name, network }, length, isCut] = [
        withProxy(rig, dice.pick(everyone(rig))),
        dice.between(300, 2 * LEASE),
        dice.oneIn(2)
      ]
      const strike = Effect.gen(function* () {
        network.stall()
        yield* Effect.sleep(length)
        if (isCut) network.cut()
        network.resume()
        return true
      })
      return { target: name, strike }
    }
  },

  "reply dropped": {
    weight: 14,
    aim: (rig, dice) => {
      const [{ name, network }, count] = [withProxy(rig, dice.pick(writers(rig))), dice.between(1, 8)]
      const drop = Effect.suspend(() => network.dropReplyTo(commits))
      return { target: name, strike: within(Effect.replicateEffect(drop, count)) }
    }
  },

  "reply stalled": {
    weight: 5,
    aim: (rig, dice) => {
      const [{ name, network }, length] = [withProxy(rig, dice.pick(writers(rig))), dice.between(300, 2 * LEASE)]
      const stall = Effect.suspend(() => network.stallReplyTo(commits))
      const strike = Effect.flatMap(Effect.timeoutOption(stall, PATIENCE), (link) =>
        Effect.map(Effect.sleep(length), () => Option.isSome(Option.map(link, ({ server }) => server.resume())))
      )
      return { target: name, strike }
    }
  }
}

/** Keeps the proxies' memory flat. */
export const tidy = ({ proxies }: Rig) => proxies.forEach((proxy) => proxy.forget())

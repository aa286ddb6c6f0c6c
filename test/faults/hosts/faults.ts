/** The faults of a run across hosts. No proxy is in the way there, so each connection is one from end to end. */
import { Effect, type Scope } from "effect"
import { LEASE } from "../application/setup.ts"
import type { Dice } from "../dice.ts"
import { type Aimed, everyone, type Faults, ofProcesses } from "../rig/faults.ts"
import { DATABASES, PEER_TIMEOUT } from "../rig/postgres.ts"
import type { Rig } from "../rig/Rig.ts"
import { bothWays, type Network } from "./network.ts"

/** A change to the network, which gives a way to tell whether it has struck. */
type Change = Effect.Effect<Effect.Effect<boolean>, never, Scope.Scope>

const lasting = (length: number, change: Change) =>
  Effect.scoped(Effect.flatMap(change, (hasStruck) => Effect.delay(hasStruck, length)))

const onNetwork = (weight: number, aim: (network: Network, rig: Rig, dice: Dice) => Aimed) => ({
  weight,
  aim: (rig: Rig, dice: Dice) => aim(rig.network as Network, rig, dice)
})

/** Strikes any host, for less or more than a lease. Which one has the primary is known only when its turn comes. */
const onAnyHost = (weight: number, change: (network: Network, host: string, dice: Dice) => Change) =>
  onNetwork(weight, (network, rig, dice) => {
    const [target, length] = [dice.pick([...everyone(rig), "postgres"]), dice.between(300, 3 * LEASE)]
    const changes = new Map(network.names.map((host) => [host, change(network, host, dice)]))
    const chosen = Effect.suspend(() => changes.get(target === "postgres" ? rig.postgres.host() : target) as Change)
    return { target, strike: lasting(length, chosen) }
  })

export const acrossHosts: Faults = {
  ...ofProcesses,

  "host cut off": onAnyHost(8, ({ drop, names }, host) => drop(bothWays([host], names))),
  "host unheard": onAnyHost(5, ({ drop, names }, host) => drop([{ from: [host], to: names }])),
  /** Its statements still arrive, and commit. */
  "host deaf": onAnyHost(5, ({ drop, names }, host) => drop([{ from: names, to: [host] }])),
  "packets lost": onAnyHost(5, ({ drop, names }, host, dice) => drop(bothWays([host], names), dice.pick([5, 15, 40]))),
  /** By different amounts, so they also overtake each other. */
  "packets delayed": onAnyHost(5, ({ delay }, host, dice) => {
    const least = dice.pick([10, 50, 300])
    return delay(host, least, 1.5 * least)
  }),

  /** A worker still has the servers, and a server its callers. */
  "database out of reach": onNetwork(4, ({ drop }, rig, dice) => {
    const [target, length] = [dice.pick(everyone(rig)), dice.between(300, 3 * LEASE)]
    return { target, strike: lasting(length, drop(bothWays([target], DATABASES))) }
  }),

  /** New connections work at once. It counts as lasting until Postgres has given up on the old ones. */
  "connections forgotten": onNetwork(3, ({ forget }, rig, dice) => {
    const target = dice.pick(everyone(rig))
    return { target, strike: lasting(PEER_TIMEOUT, forget(target)) }
  }),

  /** Its host goes silent, and the clients have to find the other one. */
  "primary vanished": onNetwork(1, ({ drop, names }, { postgres }, dice) => {
    const [silence, absence] = [dice.between(50, 400), dice.between(LEASE, 2 * LEASE)]
    const strike = Effect.suspend(() => {
      const vanish = drop(bothWays([postgres.host()], names))
      return postgres.failOver(silence, { beforeCrash: vanish, afterPromotion: () => Effect.sleep(absence) })
    })
    return { target: "postgres", strike: Effect.as(strike, true) }
  }),

  /** Far enough to end every lease at once. */
  "database clock stepped on": {
    weight: 2,
    aim: ({ clock }, dice) => ({
      target: "postgres",
      strike: Effect.as(clock.step(dice.between(LEASE, 4 * LEASE)), true)
    })
  },

  /** It lasts until the clock is where it was, since whatever was about to fall due waits for that. */
  "database clock stepped back": {
    weight: 2,
    aim: ({ clock }, dice) => {
      const length = dice.between(500, 2 * LEASE)
      return {
        target: "postgres",
        strike: Effect.andThen(clock.step(-length), Effect.delay(Effect.succeed(true), length))
      }
    }
  }
}

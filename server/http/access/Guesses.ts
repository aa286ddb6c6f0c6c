/** Slows the guessing of tokens: an address gets ten wrong tries at once, and after that one every three seconds. */

const BURST = 10
const PAUSE = 3000

/** Beyond this many, addresses share one allowance, so that having many is of no more use. */
const MAX_ADDRESSES = 100

export interface Guesses {
  /** The milliseconds until this address may try. Until then even the right token is refused, or waiting would be optional. */
  readonly wait: (address: string, now: number) => number
  readonly miss: (address: string, now: number) => void
}

export const make = (): Guesses => {
  /** When each address will have its whole allowance back. */
  const clearAt = new Map<string, number>()

  const slotOf = (address: string, now: number) => {
    if (clearAt.has(address)) return address
    for (const [other, time] of clearAt) if (time <= now) clearAt.delete(other)
    return clearAt.size < MAX_ADDRESSES ? address : "*"
  }
  const owed = (slot: string, now: number) => Math.max(0, (clearAt.get(slot) ?? 0) - now)

  return {
    wait: (address, now) => Math.max(0, owed(slotOf(address, now), now) - (BURST - 1) * PAUSE),
    miss: (address, now) => {
      const slot = slotOf(address, now)
      clearAt.set(slot, now + owed(slot, now) + PAUSE)
    }
  }
}

/** Slows the guessing of tokens. */

/** Where a request came from. Behind a proxy that the server was not told of, all requests have one `address`. */
export interface Source {
  readonly address: string
  /** The client that `address` says it is forwarding for, which may be a lie. */
  readonly claimed: string
}

export interface GuessLimiter {
  /**
   * The milliseconds until the next try. Even the right token is refused until then, or a guesser could skip the wait.
   */
  readonly wait: (source: Source, now: number) => number
  readonly miss: (source: Source, now: number) => void
}

/** Further keys share one bucket, which bounds memory and gives a guesser with many addresses no more tries. */
const MAX_KEYS = 100

/** A token bucket for each key, which holds `burst` tries and gains one every `pause` milliseconds. */
const buckets = (burst: number, pause: number) => {
  const fullAt = new Map<string, number>()

  const slotOf = (key: string, now: number) => {
    if (fullAt.has(key)) return key
    for (const [other, time] of fullAt) if (time <= now) fullAt.delete(other)
    return fullAt.size < MAX_KEYS ? key : "*"
  }
  const owed = (slot: string, now: number) => Math.max(0, (fullAt.get(slot) ?? 0) - now)

  return {
    wait: (key: string, now: number) => Math.max(0, owed(slotOf(key, now), now) - (burst - 1) * pause),
    take: (key: string, now: number) => {
      const slot = slotOf(key, now)
      fullAt.set(slot, now + owed(slot, now) + pause)
    }
  }
}

/**
 * A client gets ten wrong tries at once, and then one every three seconds. An address gets three times that, whichever
 * clients it names: so one guesser behind a proxy locks nobody else out, and made-up names gain little.
 */
export const make = (): GuessLimiter => {
  const [clients, addresses] = [buckets(10, 3000), buckets(30, 1000)]
  const clientOf = ({ address, claimed }: Source) => `${address} ${claimed}`
  return {
    wait: (source, now) => Math.max(clients.wait(clientOf(source), now), addresses.wait(source.address, now)),
    miss: (source, now) => {
      clients.take(clientOf(source), now)
      addresses.take(source.address, now)
    }
  }
}

/** A loopback proxy in front of Postgres, which fails as a network does. */
import { Deferred, Effect, Latch } from "effect"
import { once } from "node:events"
import { type AddressInfo, connect, createServer, type Socket } from "node:net"
import { loopback } from "../../server/storage/database/embedded/Postmaster.ts"
import { endsReply, frame, statementReader } from "./wire.ts"

/** One client's connection. */
export class Link {
  /** The SQL of each statement that the client has sent. */
  readonly statements: Array<string> = []
  readonly client: Socket
  readonly server: Socket
  /** Whether a transaction was open as of Postgres's last answer. */
  isInTransaction = false
  readonly #flowing = Latch.makeUnsafe(true)

  constructor(client: Socket, server: Socket) {
    this.client = client
    this.server = server
  }

  /** Whether the client still has it open. */
  get isOpen() {
    return !this.client.destroyed
  }

  /** Goes silent: both ends stay connected, and what they send is kept until `resume`. */
  stall() {
    this.#flowing.closeUnsafe()
  }

  resume() {
    this.#flowing.openUnsafe()
  }

  /** Closes both ends. What was kept is lost. */
  cut() {
    this.client.destroy()
    this.server.destroy()
    this.resume()
  }

  /** Passes on, in order, the chunks that `admit` lets through, and then the hang-up. */
  relay(from: Socket, to: Socket, admit: (chunk: Buffer) => boolean | Promise<boolean>) {
    let line: Promise<unknown> = Promise.resolve()
    const inTurn = (admitted: boolean | Promise<boolean>, pass: () => void) => {
      line = line.then(async () => {
        if (!(await admitted)) return
        if (!this.#flowing.isOpen()) await Effect.runPromise(this.#flowing.await)
        pass()
      })
    }
    from.on("data", (chunk: Buffer) => inTurn(admit(chunk), () => to.write(chunk)))
    from.on("close", () => inTurn(true, () => to.end()))
    from.on("error", () => {})
  }
}

const IDLE = "I".charCodeAt(0)

type Match = RegExp | ((sql: string, link: Link) => boolean)

/** Listens until the scope closes, and passes connections on to `target`, without TLS. */
export const startProxy = Effect.fnUntraced(function* (given?: string) {
  // Not imported above, because the fault run uses this file and has no test database.
  const target = given ?? (yield* Effect.promise(() => import("./postgres.ts"))).databaseUrl
  let upstream = new URL(target)
  const links: Array<Link> = []
  const requestTraps = new Set<(sql: string, link: Link) => void>()
  const replyTraps = new Set<() => Promise<void>>()
  const swallowing = new WeakMap<Link, (chunk: Buffer) => void>()
  let mode: "open" | "stalled" | "refusing" = "open"
  let refusals = 0
  let farewell: Buffer | undefined
  let mostOpen = 0

  const accept = (client: Socket) => {
    if (farewell !== undefined) {
      refusals++
      const reply = farewell
      client.on("error", () => {}).once("data", () => client.end(reply))
      return
    }
    if (mode === "refusing") {
      refusals++
      client.resetAndDestroy()
      return
    }
    const link = new Link(
      client,
      connect({ host: upstream.hostname, port: Number(upstream.port || 5432), noDelay: true })
    )
    links.push(link)
    // Count a connection once it has sent data. By then, any connection that it replaces has been seen to close.
    client.once("data", () => {
      mostOpen = Math.max(mostOpen, links.filter((one) => one.client.readable).length)
    })
    if (mode === "stalled") link.stall()
    const read = statementReader()
    link.relay(link.client, link.server, (chunk) => {
      for (const sql of read(chunk)) {
        for (const trap of requestTraps) trap(sql, link)
        link.statements.push(sql)
      }
      return true
    })
    link.relay(link.server, link.client, async (chunk) => {
      if (endsReply(chunk)) link.isInTransaction = chunk.at(-1) !== IDLE
      const swallow = swallowing.get(link)
      swallow?.(chunk)
      for (const trap of replyTraps) await trap()
      return swallow === undefined
    })
  }

  const cut = () => links.forEach((link) => link.cut())
  const stall = () => {
    mode = "stalled"
    links.forEach((link) => link.stall())
  }

  const listener = createServer({ noDelay: true }, accept).listen(0, loopback)
  yield* Effect.addFinalizer(() => Effect.sync(() => (listener.close(), cut())))
  yield* Effect.promise(() => once(listener, "listening"))
  const url = new URL(target)
  url.host = `${loopback}:${(listener.address() as AddressInfo).port}`
  url.searchParams.set("sslmode", "disable")

  const trapRequest = (match: Match, spring: (link: Link, done: () => void) => void) => {
    const sprung = Deferred.makeUnsafe<Link>()
    const trap = (sql: string, link: Link) => {
      if (!(match instanceof RegExp ? match.test(sql) : match(sql, link))) return
      requestTraps.delete(trap)
      spring(link, () => Deferred.doneUnsafe(sprung, Effect.succeed(link)))
    }
    requestTraps.add(trap)
    return Effect.onInterrupt(Deferred.await(sprung), () => Effect.sync(() => requestTraps.delete(trap)))
  }

  return {
    url: url.href,
    /** Every connection so far, oldest first. */
    links,
    /** The SQL of every statement so far, by connection. */
    statements: () => links.flatMap((link) => link.statements),
    /** How many connections it has refused. */
    refusals: () => refusals,
    /** The most connections that have been open at once. */
    mostOpen: () => mostOpen,
    /** Answers new connections with a `FATAL` error, as a pooler does, until `resume`. Those that are open stay. */
    turnAway: (code: string = "XX000") => {
      farewell = frame("E", Buffer.from(`SFATAL\0VFATAL\0C${code}\0MMax client connections reached\0\0`))
    },
    /** Closes every connection. */
    cut,
    /** Makes every connection silent, and new ones too, until `resume`. */
    stall,
    /** Closes every connection, and refuses new ones until `resume`. */
    refuse: () => {
      mode = "refusing"
      cut()
    },
    resume: () => {
      mode = "open"
      farewell = undefined
      links.forEach((link) => link.resume())
    },

    /** Sends new connections to another Postgres. */
    redirect: (other: string) => void (upstream = new URL(other)),
    /** Lets go of the statements so far, and of closed connections. */
    forget: () => {
      const open = links.filter((link) => link.isOpen || !link.server.destroyed)
      links.splice(0, links.length, ...open)
      for (const link of open) link.statements.length = 0
    },

    /** Stalls the connection of the next statement that matches, before Postgres sees it. The result waits for that. */
    stallBefore: (match: Match) =>
      trapRequest(match, (link, done) => {
        link.stall()
        done()
      }),

    /** Lets the next statement that matches run, and keeps its reply until the link's `server` is resumed. */
    stallReplyTo: (match: Match) =>
      trapRequest(match, (link, done) => {
        link.server.pause()
        done()
      }),

    /** Lets the next statement that matches run, and closes its connection in place of the reply. */
    dropReplyTo: (match: Match) =>
      trapRequest(match, (link, done) => {
        let received = Buffer.alloc(0)
        link.server.once("close", done)
        swallowing.set(link, (chunk) => {
          received = Buffer.concat([received.subarray(-6), chunk])
          if (endsReply(received)) link.cut()
        })
      }),

    /**
     * Checks `committed` before each reply and stalls everything once it holds, so the client never learns of the commit,
     * whatever SQL made it. The check must not go through the proxy. Gives an effect that waits for the stall.
     */
    stallOnceCommitted: Effect.fnUntraced(function* <E, R>(committed: Effect.Effect<boolean, E, R>) {
      const run = Effect.runPromiseWith(yield* Effect.context<R>())
      const sprung = Deferred.makeUnsafe<void>()
      const trap = async () => {
        if (!(await run(committed)) || !replyTraps.delete(trap)) return
        stall()
        Deferred.doneUnsafe(sprung, Effect.void)
      }
      replyTraps.add(trap)
      return Deferred.await(sprung)
    })
  }
})

export type Proxy = Effect.Success<ReturnType<typeof startProxy>>

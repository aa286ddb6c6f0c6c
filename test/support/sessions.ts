/**
 * Reuses Postgres sessions across tests. A test opens about ten connections, and forking a backend, filling its caches
 * and planning statements costs several times the test's own work. So a cleanly closed connection is reset, and its
 * session goes to the next client with the same startup message.
 */
import { createHash } from "node:crypto"
import { connect, type NetConnectOpts, type Socket } from "node:net"
import { Duplex } from "node:stream"
import { endsReply, frame, isStartup, type Message, messageReader, text, withText } from "./wire.ts"

interface Session {
  readonly socket: Socket
  /** What the server sent after authenticating the first client. */
  greeting: Buffer
  /** The names of the statements that it has prepared. */
  prepared: Set<string>
}

const idle = new Map<string, Array<Session>>()

const AUTHENTICATED = frame("R", Buffer.alloc(4))
const PARSE_NOTHING = frame("P", Buffer.alloc(4))
const MAX_PREPARED = 400

/** `discard all`, but for the prepared statements, which it lists. */
const RESET = frame(
  "Q",
  Buffer.from(`close all; reset session authorization; reset all; unlisten *; discard temp; discard sequences;
    select pg_advisory_unlock_all(), 'kept[' || coalesce(string_agg(name, ' '), '') || ']' from pg_prepared_statements\0`)
)

/** Calls `done` with what the server has sent, once that is a whole reply in which `holds`. */
const onReply = (socket: Socket, holds: (reply: Buffer) => boolean, done: (reply: Buffer) => void) => {
  let reply = Buffer.alloc(0)
  socket.on("data", function gather(chunk: Buffer) {
    reply = Buffer.concat([reply, chunk])
    if (!endsReply(reply) || !holds(reply)) return
    socket.off("data", gather)
    done(reply)
  })
}

const keep = (session: Session, shelf: Array<Session>) => {
  const { socket } = session
  const listIn = (reply: Buffer) => /kept\[([\w ]*)]/.exec(reply.toString("latin1"))?.[1]?.split(" ")
  const isOutsideTransaction = (reply: Buffer) => reply.toString("latin1", reply.length - 1) === "I"
  socket.unref().write(RESET)
  onReply(
    socket,
    (reply) => listIn(reply) !== undefined || !isOutsideTransaction(reply),
    (reply) => {
      session.prepared = new Set(listIn(reply))
      if (isOutsideTransaction(reply) && session.prepared.size < MAX_PREPARED) shelf.push(session)
      else socket.destroy()
    }
  )
}

/** The driver's names for statements are random. These follow from the text, so that an earlier client's will serve. */
const renamer = ({ prepared }: Session) => {
  const names = new Map<string, string>()
  const taken = new Set<string>()
  return ({ body, type }: Message): Buffer => {
    if (type === "P" && body[0] !== 0) {
      const given = text(body, 0)
      const name = createHash("md5").update(body.subarray(given.length)).digest("hex")
      if (taken.has(name)) return frame(type, body)
      taken.add(name)
      names.set(given, name)
      return prepared.has(name) ? PARSE_NOTHING : frame(type, withText(body, 0, name))
    }
    const isAboutStatement = type === "B" || ((type === "D" || type === "C") && body.toString("latin1", 0, 1) === "S")
    const at = type === "B" ? body.indexOf(0) + 1 : 1
    const name = isAboutStatement ? names.get(body.toString("utf8", at, body.indexOf(0, at))) : undefined
    if (name === undefined) return frame(type, body)
    if (type === "C") for (const set of [prepared, taken]) set.delete(name)
    return frame(type, withText(body, at, name))
  }
}

const open = (endpoint: NetConnectOpts, startup: Buffer): Session => {
  const socket = connect({ ...endpoint, noDelay: true }).on("error", () => {})
  const session: Session = { socket, greeting: Buffer.alloc(0), prepared: new Set() }
  socket.write(startup)
  if (isStartup(startup)) {
    const isAccepted = (reply: Buffer) => reply.includes(AUTHENTICATED)
    onReply(socket, isAccepted, (reply) => (session.greeting = reply.subarray(reply.indexOf(AUTHENTICATED))))
  }
  return session
}

/** Joins a client to a session, given its first message. Gives what to do with the rest that it sends. */
const join = (client: Duplex, endpoint: NetConnectOpts, startup: Buffer) => {
  const key = JSON.stringify([endpoint, startup.toString("latin1")])
  const shelf = idle.get(key) ?? []
  idle.set(key, shelf)
  while (shelf.at(-1)?.socket.destroyed) shelf.pop()
  const session = shelf.pop() ?? open(endpoint, startup)
  const { greeting, socket } = session

  const forward = (chunk: Buffer) => void client.push(chunk)
  const fail = (error: Error) => client.destroy(error)
  const endClient = () => client.destroy()
  const endSession = () => socket.destroy()
  socket.ref().on("data", forward).on("error", fail).on("close", endClient)
  client.on("close", endSession)
  if (greeting.length > 0) process.nextTick(forward, greeting)
  if (!isStartup(startup)) return (chunk: Buffer) => void socket.write(chunk)

  const read = messageReader(1)
  const rename = renamer(session)
  return (chunk: Buffer) => {
    const messages = read(chunk)
    if (messages[0]?.type !== "X") return void socket.write(Buffer.concat(messages.map(rename)))
    socket.off("data", forward).off("error", fail).off("close", endClient)
    client.off("close", endSession)
    keep(session, shelf)
  }
}

/** A transport for `PgClient`'s `stream` option. Requests to cancel, and connections with TLS, pass straight through. */
export const reusedSession = (endpoint: NetConnectOpts): Duplex => {
  let send: ((chunk: Buffer) => void) | undefined
  const client: Duplex = new Duplex({
    read() {},
    write(chunk: Buffer, _, done) {
      if (send === undefined) send = join(client, endpoint, chunk)
      else send(chunk)
      done()
    }
  })
  return client
}

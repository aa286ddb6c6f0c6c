/**
 * The lock on the current folder is a directory that holds its owner's listening socket.
 *
 * Renaming onto a directory succeeds only if it is empty, which picks one winner. A socket that refuses connections
 * proves its owner dead, which a pid cannot. Sockets have unique names, so clearing a dead one never hits its successor.
 */
import { randomUUID } from "node:crypto"
import { once } from "node:events"
import * as fs from "node:fs"
import { connect, createServer, type Socket } from "node:net"
import { join } from "node:path"

/** The right to run Postgres in the current folder. */
export interface Lock {
  /** Reports each keeper that connects to share it. */
  readonly onHolder: (admit: (holder: Socket) => void) => void
  /** Frees the folder and hangs up on those keepers. */
  readonly release: () => Promise<void>
}

const directory = "keeper.lock"

/** Turns the failures that a rival can cause into `undefined`. */
const unlessRaced = async <A>(codes: ReadonlyArray<string>, attempt: () => A | Promise<A>): Promise<A | undefined> => {
  try {
    return await attempt()
  } catch (error) {
    if (error instanceof Error && "code" in error && codes.includes(String(error.code))) return undefined
    throw error
  }
}

const findOwner = async (): Promise<Socket | undefined> => {
  for (const name of (await unlessRaced(["ENOENT"], () => fs.readdirSync(directory))) ?? []) {
    const path = join(directory, name)
    const owner = connect(path).on("error", () => {})
    if (await unlessRaced(["ECONNREFUSED", "ECONNRESET", "ENOENT", "ENOTSOCK"], () => once(owner, "connect")))
      return owner
    fs.rmSync(path, { force: true })
  }
  return undefined
}

const claim = async (): Promise<Lock | undefined> => {
  const name = randomUUID()
  const draft = fs.mkdtempSync(`${directory}-`)
  const holders = new Set<Socket>()
  const server = createServer({ allowHalfOpen: true }, (holder) => {
    holders.add(holder.on("error", () => {}).on("close", () => holders.delete(holder)))
  })
  const lock: Lock = {
    onHolder: (admit) => {
      for (const holder of holders) admit(holder)
      server.on("connection", admit)
    },
    release: async () => {
      fs.rmSync(join(directory, name), { force: true })
      // Even empty, it would shut out another user of the folder.
      await unlessRaced(["ENOENT", "ENOTEMPTY", "EEXIST"], () => fs.rmdirSync(directory))
      server.close()
      for (const holder of holders) holder.destroy()
    }
  }
  try {
    await once(server.listen(join(draft, name)), "listening")
    const won = await unlessRaced(["ENOTEMPTY", "EEXIST"], () => {
      fs.renameSync(draft, directory)
      return lock
    })
    if (won === undefined) server.close()
    return won
  } finally {
    fs.rmSync(draft, { recursive: true, force: true })
  }
}

/** Takes the lock, or connects to the keeper that has it. */
export const contend = async (): Promise<Lock | Socket> => (await findOwner()) ?? (await claim()) ?? contend()

import type { Socket } from "node:net"

/** The sockets that keep one run of Postgres up. A holder leaves by closing its side, and waits for ours to close. */
export class Holders {
  readonly #sockets = new Set<Socket>()
  #greet: ((holder: Socket) => void) | undefined
  #closed = false
  #onGone = (): void => {}

  /** Settles when the last holder has left. */
  readonly gone: Promise<void> = new Promise((resolve) => (this.#onGone = resolve))

  /** Counts a holder. One that comes too late is not greeted, and tries again when the keeper hangs up. */
  add(holder: Socket): void {
    if (this.#closed) return
    this.#sockets.add(holder)
    this.#greet?.(holder)
    const leave = () => this.#remove(holder)
    if (holder.readable) holder.once("end", leave).once("close", leave).resume()
    else leave()
  }

  /** Greets every holder, present and to come. */
  welcome(greet: (holder: Socket) => void): void {
    this.#greet = greet
    for (const holder of this.#sockets) greet(holder)
  }

  /** Admits no more holders. */
  close(): void {
    this.#closed = true
    this.#sockets.clear()
  }

  #remove(holder: Socket): void {
    if (!this.#sockets.delete(holder)) return
    if (this.#sockets.size > 0) {
      holder.destroy()
    } else {
      // The last one is kept waiting until Postgres has stopped.
      this.close()
      this.#onGone()
    }
  }
}

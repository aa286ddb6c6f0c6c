import { Job, Spoor } from "spoor/promise"
import { z } from "zod"

// #region providers
const SendWelcome = Job.make("SendWelcome", { payload: z.object({ email: z.email() }) })

class Mailer {
  async send(to: string, text: string) {
    console.log(`To ${to}: ${text}`)
  }
}

/** Enqueues. It needs the connection and the job type, and not the handler. */
class Signups {
  readonly #spoor: Spoor

  constructor(spoor: Spoor) {
    this.#spoor = spoor
  }

  register(email: string) {
    return this.#spoor.enqueue(SendWelcome, { email })
  }
}

/** Runs jobs. Its handlers close over the services that it was given. */
class MailWorker {
  readonly #spoor: Spoor
  readonly #mailer: Mailer

  constructor(spoor: Spoor, mailer: Mailer) {
    this.#spoor = spoor
    this.#mailer = mailer
  }

  async onApplicationBootstrap() {
    await this.#spoor.work([SendWelcome.handle(({ email }) => this.#mailer.send(email, "Welcome"))])
  }

  /** Drains the worker and disconnects, before the services that its handlers use are shut down. */
  async onModuleDestroy() {
    await this.#spoor.close()
  }
}

const spoorProvider = { provide: Spoor, useFactory: () => Spoor.connect({ ambient: false }) }
// #endregion

// What the container does.
const spoor = await spoorProvider.useFactory()
const worker = new MailWorker(spoor, new Mailer())
await worker.onApplicationBootstrap()
await spoor.await(SendWelcome, await new Signups(spoor).register("ada@example.com"))
await worker.onModuleDestroy()

import { Effect } from "effect"
import { randomInt } from "node:crypto"
import { freePort } from "../../../server/storage/database/embedded/Postmaster.ts"

/** A port below those that connections are made from, so that none takes it while its server is down. */
export const lastingPort = Effect.promise(() => freePort(randomInt(15_000, 32_000)))

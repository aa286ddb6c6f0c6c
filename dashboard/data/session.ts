import { createContext } from "svelte"
import type { Session } from "../../shared/entries/http/Session.ts"

/** Who the reader is, and whether they may change anything. */
export const [getSession, setSession] = createContext<() => Session>()

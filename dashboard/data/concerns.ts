import { createContext } from "svelte"
import type { Page } from "../../shared/entries/http/Wire.ts"
import type { Concern } from "../../shared/insight/views/Concern.ts"
import type { Live } from "./Live.svelte.ts"

/** What needs attention, which the shell reads for the sidebar and the overview. */
export const [getConcerns, setConcerns] = createContext<Live<Page<Concern>>>()

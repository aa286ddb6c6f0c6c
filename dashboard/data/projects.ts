import { createContext } from "svelte"
import type { Page } from "../../shared/entries/http/Wire.ts"
import type { Live } from "./Live.svelte.ts"

/** The names of the projects that were created or are in use, which the shell reads. */
export const [getProjectNames, setProjectNames] = createContext<Live<Page<string>>>()

/** Characters that have no width, or that look like a space. */
const INVISIBLE = /(?! )[\p{Z}\p{Cc}\p{Cf}]/gu

/** A project's label. A name that would look blank, or like another, is quoted with its spaces shown. */
export const projectLabel = (name: string): string => {
  const spelt = name
    .replaceAll(INVISIBLE, (found) => `\\u{${found.codePointAt(0)?.toString(16)}}`)
    .replaceAll(/^ +| +$| {2,}/g, (spaces) => "␣".repeat(spaces.length))
  return spelt === name ? name : `“${spelt}”`
}

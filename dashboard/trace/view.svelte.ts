/** Which batches and groups are open. It is kept in the address, so that a link shows what its sender saw. */
import { here } from "../navigation/links.ts"
import { go, route } from "../navigation/route.svelte.ts"

const list = $derived(route.query("open"))

/** A node is named once for each time that more of its members were asked for. */
export const opened = (): ReadonlyArray<string> => list?.split(",") ?? []

const keep = (ids: ReadonlyArray<string>) => go(here({ open: ids.join(",") }), { replace: true })

export const showMore = (id: string): void => keep([...opened(), id])

export const toggle = (id: string): void =>
  opened().includes(id) ? keep(opened().filter((other) => other !== id)) : showMore(id)

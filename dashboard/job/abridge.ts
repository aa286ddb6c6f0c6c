/** Shortens a long timeline. Its ends and notable moments stay, and routine ones between are collapsed. */
import type { Moment } from "./moments.ts"

/** Moments that are folded away. */
export interface Gap {
  readonly hidden: ReadonlyArray<Moment>
}

const AT_START = 6

/** How many of the latest moments are always shown. */
export const AT_END = 12

/** A limit, since a job that fails all day has too many failures to show. */
const MOST_NOTABLE = 15

/** A shorter stretch is not collapsed, since the gap would take as much space. */
const SHORTEST_GAP = 4

const isNotable = ({ by, lines, tone }: Moment) =>
  by !== undefined ||
  tone === "danger" ||
  tone === "warning" ||
  tone === "dead_letter" ||
  lines.some(({ level }) => level === "warn" || level === "error" || level === "fatal")

/** `isWanted` picks moments that have to stay, such as those that the reader has unfolded. */
export const abridge = (
  moments: ReadonlyArray<Moment>,
  isWanted: (moment: Moment) => boolean
): ReadonlyArray<Moment | Gap> => {
  const notable = new Set<Moment | undefined>(moments.filter(isNotable).slice(-MOST_NOTABLE))
  const hasFewTurns = moments.filter(({ rank }) => rank === undefined).length <= MOST_NOTABLE
  const entries: Array<Moment | Gap> = []
  let hidden: Array<Moment> = []
  for (const [index, moment] of moments.entries()) {
    const isAtAnEnd = index < AT_START || index >= moments.length - AT_END
    const isNearNotable = notable.has(moment) || notable.has(moments[index + 1])
    if (isAtAnEnd || isNearNotable || (hasFewTurns && moment.rank === undefined) || isWanted(moment)) {
      entries.push(...(hidden.length < SHORTEST_GAP ? hidden : [{ hidden }]), moment)
      hidden = []
    } else hidden.push(moment)
  }
  return entries
}

/**
 * What a step of the database's clock does to the promises that speak of time. A step on does nothing to them: they are
 * made by that clock. After a step back, it shows some times twice.
 */
import type { ClockStep, Event } from "../History.ts"

/** An event's time by the machine's clock, which never steps. */
export const trueTime = ({ at, written }: Pick<Event, "at" | "written">) => written ?? at

/**
 * Splits events into the stretches between steps back. One whose transaction was open during such a step may have
 * either reading, and is in neither.
 */
export const stretches = (events: ReadonlyArray<Event>, steps: ReadonlyArray<ClockStep>) => {
  const back = steps.filter(({ by }) => by < 0)
  const split = Map.groupBy(events, (event) => {
    const over = back.filter(({ until }) => until < (event.began ?? event.at)).length
    return (back[over]?.at ?? Infinity) <= trueTime(event) ? undefined : over
  })
  split.delete(undefined)
  return [...split.values()]
}

/** Whether `time` had come by `event`: the clock showed it then, or had shown it since `since` and stepped back. */
export const hadCome = (
  time: number,
  { event, since }: { readonly since: Event; readonly event: Pick<Event, "at" | "written"> },
  steps: ReadonlyArray<ClockStep>
) =>
  event.at >= time ||
  steps.some(
    ({ at, by, reached, until }) =>
      by < 0 && reached >= time && until >= (since.began ?? since.at) && at <= trueTime(event)
  )

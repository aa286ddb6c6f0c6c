import { type Duration, Effect, Schedule } from "effect"

/** Repeats `read` until its value satisfies `holds`, and gives that value. */
export const eventually = <A, E, R>(
  read: Effect.Effect<A, E, R>,
  holds: (value: A) => boolean,
  patience: Duration.Input = "30 seconds"
) => {
  let last: unknown
  return read.pipe(
    Effect.tap((value) => Effect.sync(() => (last = value))),
    Effect.repeat({ until: holds, schedule: Schedule.min([Schedule.exponential(8, 1.3), Schedule.spaced(120)]) }),
    Effect.timeoutOrElse({
      duration: patience,
      orElse: () => Effect.die(new Error(`Never held: ${holds.toString()}\nLast seen: ${JSON.stringify(last)}`))
    })
  )
}

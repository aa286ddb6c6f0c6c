/** A thread's module whose partner always asks it to wait. */
import type { ThreadContext } from "spoor"

export default (_: unknown, job: ThreadContext) => job.holdThrottle("api", new Date(Date.now() + 3_600_000))

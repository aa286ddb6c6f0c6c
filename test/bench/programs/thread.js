/** The handler that `mixed.js` runs in a thread. */
export default function double(
  /** @type {{ n: number }} */ { n },
  /** @type {import("spoor/promise").ThreadContext} */ job
) {
  job.log.debug("Twice", n, "is", 2 * n)
}

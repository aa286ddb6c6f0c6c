import type { ThreadContext } from "spoor/promise"

export default function countPrimes({ below }: { below: number }, job: ThreadContext) {
  job.log.debug("Counting below", below)
  let count = 0
  for (let n = 2; n < below; n++) {
    let divisor = 2
    while (divisor * divisor <= n && n % divisor !== 0) divisor++
    if (divisor * divisor > n) count++
    if (n % 10_000 === 0) job.progress(n / below)
  }
  return count
}

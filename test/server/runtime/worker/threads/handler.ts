/** A thread's module that does whatever its payload names. */
import { threadId } from "node:worker_threads"
import type { ThreadContext } from "spoor"

export const failure = () => {
  const cause = new AggregateError([new RangeError("too far"), new DOMException("gone", "AbortError")], "both")
  const response = new Response("", { status: 502, headers: { cookie: "secret" } })
  const fields = { code: "E_PARTNER", at: new Date(0), url: new URL("https://a.test/"), response, retry() {} }
  return Object.assign(new TypeError("no good", { cause }), fields, { process, password: "hunter2" })
}

const wait = (millis: number) => new Promise((resolve) => setTimeout(resolve, millis))

const raise = (error: unknown) => {
  throw error
}

const repeat = (count: number, make: (n: number) => unknown) => {
  const all = []
  while (all.length < count) all.push(make(all.length))
  return all
}

/** Keeps a value alive in a busy loop. */
const hold = (value: unknown) => {
  while (performance.now() < Infinity);
  return value
}

let leftBehind: (() => void) | undefined

/** Does something in this job's async context once a later job has set it off. */
const later = (fault: () => void) =>
  void new Promise<void>((resolve) => (leftBehind = resolve)).then(() => setTimeout(fault))

const acts: Record<string, (job: ThreadContext, value: unknown) => unknown> = {
  id: () => threadId,
  echo: (_, value) => value,
  buffer: (_, value) => Buffer.from(`${Buffer.isBuffer(value)}`),
  context: (job) => [job.id, job.type, job.attempt, job.enqueuedAt.getTime(), job.schedule, job.signal.aborted],
  wait: (_, millis) => wait(Number(millis)).then(() => threadId),
  spin: (job) => {
    job.log.info("Spinning in", { threadId })
    for (let n = 0; n <= 100_000; n++) job.progress(n / 200_000)
    for (;;);
  },
  chatter: (job) => Array.from({ length: 500 }, (_, n) => job.log.info(n)).length,
  fail: () => raise(failure()),
  throw: (_, value) => raise(Object.assign(new Error("thrown"), value)),
  permanent: (job, value) => job.failPermanently(value),
  retry: (job) => job.retryAfter("1 hour", new Error("later")),
  snooze: (job, delay) => {
    try {
      return job.snooze(delay as number)
    } catch {
      return job.log.info("Caught")
    }
  },
  use: (job, member) => (Reflect.get(job, String(member)) as () => unknown)(),
  instance: () => ({ links: [new URL("https://a.test/")] }),
  exit: (job) => {
    job.log.info("Last words")
    process.exit(3)
  },
  uncaught: () => new Promise(() => setTimeout(() => raise(new Error("from a timer")))),
  unhandled: () => new Promise(() => void Promise.reject(new Error("from a promise"))),
  hoard: () => hold(repeat(3e6, () => ({}))),
  arrays: () => hold(repeat(3, () => Array<number>(1e7).fill(0.5))),
  push: () => hold(repeat(2e7, (n) => n / 3)),
  strings: () => hold(repeat(4, () => "a".repeat(5e7).toUpperCase())),
  map: () => {
    const all = new Map<number, number>()
    while (all.size < 4e6) all.set(all.size, 0)
    return hold(all)
  },
  parse: () => hold(JSON.parse(`[${"[1],".repeat(2e6)}0]`)),
  garbage: () => {
    const recent: Array<unknown> = []
    for (let n = 0; n < 150; n++) recent[n % 10] = repeat(20_000, () => ({ n }))
    return recent.length
  },
  throwLater: () => later(() => raise(new Error("late"))),
  rejectLater: () => later(() => void Promise.reject(new Error("late"))),
  exitLater: () => later(() => process.exit(1)),
  setOff: () => {
    leftBehind?.()
    return wait(50).then(() => threadId)
  },
  throwSoon: () => void setTimeout(() => raise(new Error("late")), 20)
}

export default ({ act, value }: { act: string; value?: unknown }, job: ThreadContext) => acts[act]?.(job, value) ?? null

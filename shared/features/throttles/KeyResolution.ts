/** Resolves a job's throttle keys and costs: at enqueue, and again before it starts, since the rules may have changed. */
import * as Result from "effect/Result"
import type { NewJob } from "../../engine/jobs/NewJob.ts"
import type { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import { InvalidInput } from "../../Errors.ts"
import * as Attachment from "./Attachment.ts"
import type { ResolvedKeys } from "./JobPart.ts"
import * as Kinds from "./Kinds.ts"

/** A throttle that applies to a job. `key` is `"unknown"` where it or the cost needs a function that this process lacks. */
export interface Applying {
  readonly name: string
  readonly rule: Rule | undefined
  readonly key:
    | { readonly source: Attachment.KeySource | undefined; readonly cost?: Attachment.KeySource | number | undefined }
    | "unknown"
}

/** A throttle that this process declares. */
export const declared = ({ cost, key, name, rule }: Attachment.Declared): Applying => ({
  name,
  rule,
  key: { source: key, cost }
})

/** The throttles of the stored attachments, with this process's functions where it has them. */
export const stored = (
  attachments: ReadonlyArray<Attachment.Stored>,
  local: ReadonlyArray<Attachment.Declared>,
  ruleOf: (name: string) => Rule | undefined
): ReadonlyArray<Applying> =>
  attachments.flatMap((attachment): ReadonlyArray<Applying> => {
    const { byCode, costByCode, costPath, name, path } = attachment
    const rule = ruleOf(name)
    if (!Attachment.needsCode(attachment)) return [{ name, rule, key: { source: path, cost: costPath } }]
    const functions = local.filter(
      (own) =>
        own.name === name &&
        (byCode ? typeof own.key === "function" : own.key === path) &&
        (!costByCode || typeof own.cost === "function")
    )
    return functions.length === 0
      ? [{ name, rule, key: "unknown" }]
      : functions.map(({ cost, key }) => ({ name, rule, key: { source: key, cost: costByCode ? cost : costPath } }))
  })

/** The distinct throttle keys of a payload, each with its highest cost, and which one's wait queue the job joins. */
export const throttleKeysOf = (
  applying: ReadonlyArray<Applying>,
  payload: Attachment.Payload
): Result.Result<ResolvedKeys, InvalidInput> => {
  const throttles: Array<ResolvedKeys["throttles"][number]> = []
  let line: number | undefined
  let highest = 0
  for (const { key: from, name, rule } of applying) {
    const order = Kinds.orderOf(rule)
    const found =
      from === "unknown" ? undefined : Attachment.keyOf({ name, key: from.source }, payload, order === "fair")
    if (found !== undefined && Result.isFailure(found)) return Result.fail(found.failure)
    const key = found?.success ?? null
    const given = from === "unknown" ? undefined : from.cost
    const priced =
      given === undefined || typeof given === "number"
        ? Result.succeed(given)
        : Attachment.costOf({ name, rule }, given, payload)
    if (Result.isFailure(priced)) return Result.fail(priced.failure)
    const cost = priced.success
    const same = throttles.find((throttleKey) => throttleKey.name === name && throttleKey.key === key)
    if (same !== undefined) {
      if (cost !== undefined && cost > (same.cost ?? 0)) throttles[throttles.indexOf(same)] = { ...same, cost }
      continue
    }
    const rank = key === null || rule === undefined || rule.onLimit === "skip" ? 0 : Kinds.of(rule).queueRank
    if (rank > highest) [line, highest] = [throttles.length, rank]
    throttles.push(
      order === "serial" ? { name, key, serial: true } : cost === undefined ? { name, key } : { name, key, cost }
    )
  }
  const { mailbox, plan, unique } = ThrottleKey.builtIn
  if (
    throttles.filter(({ name }) => name !== plan && name !== unique && name !== mailbox).length > Attachment.MAX_KEYS
  ) {
    return Result.fail(new InvalidInput({ message: `A job can have at most ${Attachment.MAX_KEYS} throttles` }))
  }
  return Result.succeed(line === undefined ? { throttles } : { throttles, line })
}

/** A throttle whose key and cost are already resolved. The cost stands, even if the limit has since been lowered. */
export const known = (name: string, key: string, rule: Rule | undefined, cost?: number): Applying => ({
  name,
  rule,
  key: { source: () => key, cost }
})

/** How many jobs of one wait queue an enqueue leaves pending. They are cheap to admit, and their ends wake the rest. */
const LEADERS = 32

/**
 * Parks all but the leaders of a large enqueue, so that claims need not read through one key's backlog. Waking a job
 * has a cost, so none is parked at a plan whose limit the workers cannot reach. If they do reach it, admission parks them.
 */
export const parkFollowers = (
  jobs: ReadonlyArray<NewJob>,
  canFillPlan: (project: string) => boolean
): ReadonlyArray<NewJob> => {
  if (jobs.length <= LEADERS) return jobs
  const lengths = new Map<string, number>()
  const parksAtPlan = new Map<string, boolean>()
  return jobs.map((job) => {
    const { after, delay, line, priority, queue, runAt, throttles, type } = job.spec
    const throttleKey = line === undefined ? undefined : throttles?.[line]
    if (throttleKey === undefined || delay !== undefined || runAt !== undefined || after !== undefined) return job
    if (throttleKey.name === ThrottleKey.builtIn.plan) {
      if (!parksAtPlan.has(job.project)) parksAtPlan.set(job.project, canFillPlan(job.project))
      if (parksAtPlan.get(job.project) === false) return job
    }
    // A leader stands only for jobs that the same workers would take at the same time.
    const kind = `${type}\0${queue}\0${priority}\0${ThrottleKey.id(job.project, throttleKey)}`
    const length = (lengths.get(kind) ?? 0) + 1
    lengths.set(kind, length)
    return length > LEADERS ? { ...job, spec: { ...job.spec, parked: true } } : job
  })
}

/**
 * Keys that are stored as keyed hashes. A throttle is hashed as a whole, for good, from the first sensitive key that it
 * gets: a limit that a plain type shares must stay one limit.
 */
import type { Rule } from "../../engine/throttles/Rule.ts"
import * as ThrottleKey from "../../engine/throttles/ThrottleKey.ts"
import type * as Attachment from "../throttles/Attachment.ts"
import type { ResolvedKeys } from "../throttles/JobPart.ts"
import * as Kinds from "../throttles/Kinds.ts"
import * as Sensitivity from "./Sensitivity.ts"

export const PREFIX = "hmac:"

/** The length of a hash after its prefix, in base64url. */
export const LENGTH = 32

const FORM = new RegExp(`^${PREFIX}[\\w-]{${LENGTH}}$`)

export const is = (key: string): boolean => FORM.test(key)

export type { Hash } from "../../engine/jobs/NewJob.ts"

type Throttle = ResolvedKeys["throttles"][number]

/** Whether a job's key at a throttle came from its payload or its code. Spoor's own keys and the empty one did not. */
export const hasKey = <T extends ThrottleKey.ThrottleKey>(one: T): one is T & { readonly key: string } =>
  Boolean(one.key) && (ThrottleKey.parseBuiltIn(one.name)?.kind ?? "fair") === "fair"

/** The throttles at which a job's key may be made from a sensitive value. Only a path can show that it is not. */
export const sensitiveThrottles = (
  sensitive: Sensitivity.Sensitivity,
  attachments: ReadonlyArray<Attachment.Stored>,
  throttles: ReadonlyArray<ThrottleKey.ThrottleKey>
): ReadonlyArray<string> => {
  const paths = Sensitivity.pathsOf(sensitive, "payload")
  const isHarmless = (name: string) => {
    const own = attachments.filter((one) => one.name === name)
    const isSensitive = ({ byCode, path }: Attachment.Stored) =>
      byCode ?? (path !== undefined && Sensitivity.overlaps(paths, path))
    return paths.length === 0 || (own.length > 0 && !own.some(isSensitive))
  }
  return throttles.filter((one) => hasKey(one) && !isHarmless(one.name)).map(({ name }) => name)
}

/** Puts other keys in the place of each of a job's. The first of them takes its wait queue, if it is resolved. */
export const replace = (
  { line, throttles: before }: ResolvedKeys,
  keysFor: (one: Throttle) => ReadonlyArray<Throttle>
): ResolvedKeys => {
  const each = before.map(keysFor)
  const isSame = (a: Throttle, b: Throttle | undefined) => a.name === b?.name && a.key === b.key
  const throttles = each.flat().filter((one, n, all) => all.findIndex((other) => isSame(other, one)) === n)
  const waitsAt = throttles.findIndex((one) => one.key !== null && isSame(one, each[line ?? -1]?.[0]))
  return waitsAt === -1 ? { throttles } : { throttles, line: waitsAt }
}

/**
 * Whether a job can be counted under two forms of one key. It cannot wait for two turns in a fair queue, and where all
 * keys share one limit, that would count it twice.
 */
export const countsBothForms = (rule: Rule | undefined): boolean =>
  Kinds.orderOf(rule) !== "fair" && !Kinds.sharesLimit(rule)

/** A concern in words, with the place to look into it. */
import { inWords } from "../../shared/features/actors/Message.ts"
import { keyInWords } from "../../shared/features/privacy/JobPart.ts"
import { misfitInWords } from "../../shared/insight/views/Actor.ts"
import { Concern } from "../../shared/insight/views/Concern.ts"
import type { Count } from "../../shared/insight/views/Count.ts"
import { having, measures } from "../list/figures.ts"
import { LATELY } from "../list/filters.ts"
import {
  toActor,
  toAlerts,
  toJob,
  toJobs,
  toProjects,
  toQueues,
  toSchedules,
  toThrottles,
  toWorkers
} from "../navigation/links.ts"
import { pausable } from "../navigation/pausable.ts"
import { quotaName } from "../projects/quotas.ts"
import { keyName, waitQueueLength } from "../throttles/keys.ts"
import { capital, counted, duration, number, relative, shortId, tally } from "../ui/format.ts"
import type { IconName } from "../ui/icons.ts"

export interface Notice {
  readonly tone: "danger" | "warning"
  readonly icon: IconName
  readonly title: string
  readonly detail: string
  readonly href?: string
}

const inLine = (waiting: number) => (waiting === 0 ? "No job is in line" : `${waitQueueLength(waiting)} in line`)

const mostOf = (types: ReadonlyArray<{ name: string; count: Count }>) => {
  const named = types.slice(0, 3).map(({ count, name }) => `${name}\u00A0(${tally(count)})`)
  return `${named.join(", ")}${types.length > named.length ? " and more" : ""}`
}

const probe = (opensAt: Date | null, now: number) => {
  if (opensAt === null) return "The next run decides"
  return +opensAt - now < 1000 ? "A probe is due" : `A probe goes ${relative(opensAt, now)}`
}

/** What stops while a maintenance task fails. */
const consequences: Readonly<Record<string, string>> = {
  pauses: "Pauses do not end at their time",
  "delayed-jobs": "Delayed jobs and retries do not start",
  "replaced-jobs": "A job that was replaced may be retried",
  "actor-expiry": "The states of idle actors do not expire",
  recovery: "The jobs of lost workers are not recovered",
  throttles: "Throttled jobs may not be woken",
  "throttle-review": "Changed limits may not wake the jobs that wait",
  flows: "Batches and continuations may not move on",
  steps: "Jobs that wait for a signal or a child may not wake",
  schedules: "Schedules do not tick",
  alerts: "Alerts do not fire or resolve",
  "alert-delivery": "Alerts are not sent",
  "remote-runs": "Remote runs do not time out",
  log: "Hooks, subscribers and the charts may fall behind",
  metrics: "The charts fall behind",
  "old-transactions": "Old transactions go unreported"
}

const consequenceOf = (task: string) =>
  consequences[task] ?? (task.endsWith("-retention") ? "Old data is not removed" : "Its work waits")

export const noticeOf = (concern: Concern, now: number): Notice =>
  Concern.match(concern, {
    FiringAlert: ({ name, silencedUntil, since, summary }): Notice => ({
      tone: silencedUntil ? "warning" : "danger",
      icon: "bell",
      title: `Alert ${name} is firing`,
      detail: `It fired ${relative(since, now)}: ${summary}.${silencedUntil ? ` Its silence ends ${relative(silencedUntil, now)}.` : ""}`,
      href: toAlerts(name)
    }),
    BrokenAlert: ({ name, problem }): Notice => ({
      tone: "danger",
      icon: "bell",
      title: `Alert ${name} may not reach anyone`,
      detail: `${problem}.`,
      href: toAlerts(name)
    }),
    DeadLetters: ({ count, latestAt, types }): Notice => ({
      tone: "danger",
      icon: "alert",
      title: capital(counted(count, "dead letter")),
      detail: `${mostOf(types)}. Last ${relative(latestAt, now)}.`,
      href: toJobs({ state: "dead_letter" })
    }),
    Failing: ({ failures, type }): Notice => ({
      tone: "danger",
      icon: "alert",
      title: `Every run of ${type} fails`,
      detail: `${number(failures)} have failed in the last five minutes, and none has succeeded.`,
      href: toJobs({ type, ...having(measures.failedRuns, LATELY.value) })
    }),
    OpenCircuit: (it): Notice => ({
      tone: "danger",
      icon: "bolt",
      title: `Circuit ${keyName(it)} is ${it.opensAt ? "open" : "half open"}`,
      detail: `${inLine(it.waiting)}. ${probe(it.opensAt, now)}.`,
      href: toThrottles(it.name)
    }),
    HeldKey: (held): Notice => ({
      tone: "warning",
      icon: "gauge",
      title: `Throttle ${keyName(held)} is on hold`,
      detail: `Its jobs were first told to wait ${relative(held.since, now)}. It opens ${relative(held.until, now)}, with ${waitQueueLength(held.waiting)} in line.`,
      href: toThrottles(held.name)
    }),
    FrozenGroup: (it): Notice => ({
      tone: "danger",
      icon: "gauge",
      title: `Group ${keyName(it)} is frozen`,
      detail: `${inLine(it.waiting)} behind dead letter ${shortId(it.jobId)}.`,
      href: toJob(it.jobId)
    }),
    FrozenActor: (it): Notice => ({
      tone: "danger",
      icon: "actor",
      title: `${inWords(it)} is frozen`,
      detail: `Its mailbox has ${counted(it.waiting, "message")} behind dead letter ${shortId(it.jobId)}.`,
      href: toActor(it)
    }),
    StoppedActor: (it): Notice => {
      const { cause, cure } = misfitInWords(it.misfit, it.missingKey)
      const detail = `No message can run, since ${cause}. ${cure}.`
      return { tone: "danger", icon: "actor", title: `${inWords(it)} is stopped`, detail, href: toActor(it) }
    },
    Paused: ({ kind, name, reason, since, until, waiting, workerName = name }): Notice => ({
      tone: reason === "dead_letters" ? "danger" : "warning",
      icon: "pause",
      title: `${pausable[kind].noun} ${workerName} is paused`,
      detail: [
        `Paused ${relative(since, now)}`,
        reason === "dead_letters" ? ", after too many dead letters in a row" : "",
        waiting ? `, with ${counted(waiting, "job")} due.` : ".",
        until ? ` It resumes ${relative(until, Math.min(now, +until - 1000))}.` : ""
      ].join(""),
      href: pausable[kind].to(name)
    }),
    PausedSchedule: ({ id }): Notice => ({
      tone: "warning",
      icon: "pause",
      title: `Schedule ${id} is paused`,
      detail: "It makes no jobs until it is resumed.",
      href: toSchedules(id)
    }),
    ZeroLimit: ({ kind, name, waiting }): Notice => ({
      tone: waiting.value > 0 ? "danger" : "warning",
      icon: "gauge",
      title:
        kind === "throttle" ? `Throttle ${name} has a limit of 0` : `${pausable[kind].noun} ${name} has a cap of 0`,
      detail: `It lets no job start${waiting.value > 0 ? `, with ${counted(waiting, "job")} in line` : ""}.`,
      href: kind === "throttle" ? toThrottles(name) : pausable[kind].to(name)
    }),
    LowLimit: ({ cost, maxCost, name, waiting }): Notice => ({
      tone: "danger",
      icon: "gauge",
      title: `Throttle ${name} is too small for ${counted(waiting, "job")}`,
      detail: `It allows ${number(maxCost)} at once, and the highest cost is ${number(cost)}.`,
      href: toThrottles(name)
    }),
    LostWorker: ({ heartbeatAt, host, isBack, isRemoved, name, times }): Notice => ({
      tone: isBack && times === 1 ? "warning" : "danger",
      icon: "server",
      title: `Worker ${name} ${times > 1 ? `was lost ${times} times` : isRemoved ? "was lost" : "has gone silent"}`,
      detail: [
        `Last heard ${relative(heartbeatAt, now)}${host === null ? "" : ` on ${host}`}, and it did not shut down.`,
        isRemoved ? "Any job that it was running was interrupted." : "Its jobs wait until it is declared dead.",
        ...(isBack ? ["A worker of this name is running."] : [])
      ].join(" "),
      href: toWorkers()
    }),
    Backlog: ({ growth, oldestAt, queue, waiting }): Notice => ({
      tone: "warning",
      icon: "inbox",
      title: `Queue ${queue} ${growth > 0 ? "has a growing backlog" : "is behind"}`,
      detail: [
        `${capital(counted(waiting, "job"))} due, the oldest for ${duration(now - +oldestAt)}.`,
        ...(growth > 0 ? [`It has grown by ${number(growth)} in five minutes.`] : [])
      ].join(" "),
      href: toQueues(queue)
    }),
    Overdue: ({ since }): Notice => ({
      tone: "danger",
      icon: "clock",
      title: "Delayed jobs or schedules are overdue",
      detail: `One has been due for ${duration(now - +since)}. Check that a worker is running.`,
      href: toWorkers()
    }),
    UnknownPlan: ({ plan }): Notice => ({
      tone: "warning",
      icon: "folder",
      title: `No plan is named “${plan}”`,
      detail: "The project was given this plan, so it has the limits of the free plan instead.",
      href: toProjects()
    }),
    Unserved: ({ queue, type, waiting }): Notice => ({
      tone: "danger",
      icon: "server",
      title: `No worker runs ${type}`,
      detail: `${capital(counted(waiting, "job"))} due in queue ${queue}.`,
      href: toJobs({ type, queue, states: "due" })
    }),
    MissingKey: ({ keyId, queue, type, waiting }): Notice => ({
      tone: "danger",
      icon: "server",
      title: `No worker for ${type} has ${keyInWords(keyId)}`,
      detail: `${capital(counted(waiting, "job"))} due in queue ${queue}. Add it to a worker's encryptionKeys.`,
      href: toJobs({ type, queue, states: "due" })
    }),
    Lagging: ({ error, lag, name }): Notice => ({
      tone: error === null ? "warning" : "danger",
      icon: "clock",
      title: `${name === "@metrics" ? "The charts are" : `${name} is`} ${duration(lag)} behind`,
      detail: error ?? "No worker is following the log for it, or the one that does cannot keep up."
    }),
    FailingMaintenance: ({ host, reason, since, task }): Notice => ({
      tone: "danger",
      icon: "alert",
      title: `Maintenance task ${task} keeps failing`,
      detail: `${consequenceOf(task)}. It has failed for ${duration(now - +since)} on ${host}: ${reason}`
    }),
    OldTransaction: ({ application, pid, since }): Notice => ({
      tone: "warning",
      icon: "clock",
      title: `A transaction has been open for ${duration(now - +since)}`,
      detail: `It holds back vacuum, which slows the queue. End Postgres process ${pid} (${application || "unnamed"}).`
    }),
    PlanLimit: ({ limit, name, overridden, resetAt, used }): Notice => ({
      tone: "danger",
      icon: "folder",
      title: `${quotaName(name)}: ${number(used)} of ${number(limit)}`,
      detail: `${overridden ? "The project's own limit, which overrides its plan," : "The plan's limit"} is reached.${resetAt ? ` It starts over ${relative(resetAt, now)}.` : ""}`,
      href: toProjects()
    }),
    StuckSchedule: ({ id, problem }): Notice => ({
      tone: "danger",
      icon: "calendar",
      title: `Schedule ${id} cannot tick`,
      detail: problem ?? "No worker has its code.",
      href: toSchedules(id)
    })
  })

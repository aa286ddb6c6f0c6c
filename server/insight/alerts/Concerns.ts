/** The overview's concerns as an alert's findings. */
import type { Finding } from "../../../shared/features/alerts/Alert.ts"
import { pathTo } from "../../../shared/features/alerts/Message.ts"
import type { Condition } from "../../../shared/features/alerts/Rule.ts"
import { keyInWords } from "../../../shared/features/privacy/JobPart.ts"
import { Concern, identityOf } from "../../../shared/insight/views/Concern.ts"
import { derivedId } from "../../storage/database/DerivedId.ts"

/** A concern in one line, the job type and the queue that it names, and its page if that is not the overview. */
interface Reading extends Pick<Condition, "type" | "queue"> {
  readonly text: string
  readonly page?: readonly [page: string, query: Readonly<Record<string, string | undefined>>]
}

const ofLane = ({ kind, name }: { readonly kind: string; readonly name: string }) =>
  kind === "queue" ? { queue: name } : kind === "job_type" ? { type: name } : {}

const nouns = { queue: "Queue", job_type: "Job type", worker: "Worker", group: "Worker group", throttle: "Throttle" }

const keyName = ({ key, name }: { readonly name: string; readonly key: string }) => (key ? `${name} (one key)` : name)

/** Errors' texts and keys are left out. They may be users' data, and a message that was sent cannot be erased. */
const read = Concern.match({
  DeadLetters: ({ types }): ReadonlyArray<Reading> =>
    types.map(({ name: type }) => ({
      type,
      text: `${type} has dead letters`,
      page: ["jobs", { state: "dead_letter", type }]
    })),
  Failing: ({ type }): Reading => ({
    type,
    text: `Every run of ${type} fails`,
    page: ["jobs", { type, event: "failed,lost", during: "1h" }]
  }),
  Unserved: ({ queue, type }): Reading => ({
    type,
    queue,
    text: `No worker runs ${type} in queue ${queue}`,
    page: ["jobs", { type, queue, states: "due" }]
  }),
  MissingKey: ({ keyId, queue, type }): Reading => ({
    type,
    queue,
    text: `No worker for ${type} has ${keyInWords(keyId)}`,
    page: ["jobs", { type, queue, states: "due" }]
  }),
  Backlog: ({ queue }): Reading => ({ queue, text: `Queue ${queue} is behind`, page: ["queues", { name: queue }] }),
  Paused: (it): Reading => ({ ...ofLane(it), text: `${nouns[it.kind]} ${it.workerName ?? it.name} is paused` }),
  ZeroLimit: (it): Reading => ({ ...ofLane(it), text: `${nouns[it.kind]} ${it.name} has a limit of 0` }),
  LowLimit: ({ name }): Reading => ({
    text: `Throttle ${name} is too small for some jobs`,
    page: ["throttles", { name }]
  }),
  OpenCircuit: (it): Reading => ({ text: `Circuit ${keyName(it)} is open`, page: ["throttles", { name: it.name }] }),
  FrozenGroup: (it): Reading => ({ text: `Group ${keyName(it)} is frozen`, page: [`jobs/${it.jobId}`, {}] }),
  FrozenActor: ({ actor, jobId, type }): Reading => ({
    type,
    text: `An actor of type ${actor} is frozen`,
    page: [`jobs/${jobId}`, {}]
  }),
  StoppedActor: ({ actor, jobId, type }): Reading => ({
    type,
    text: `An actor of type ${actor} is stopped, since its state cannot be read`,
    page: [`jobs/${jobId}`, {}]
  }),
  HeldKey: (it): Reading => ({ text: `Throttle ${keyName(it)} is on hold`, page: ["throttles", { name: it.name }] }),
  PausedSchedule: ({ id }): Reading => ({ text: `Schedule ${id} is paused`, page: ["schedules", { name: id }] }),
  StuckSchedule: ({ id }): Reading => ({ text: `Schedule ${id} cannot tick`, page: ["schedules", { name: id }] }),
  LostWorker: ({ name }): Reading => ({ text: `Worker ${name} was lost` }),
  Overdue: (): Reading => ({ text: "Delayed jobs or schedules are overdue" }),
  Lagging: ({ name }): Reading => ({ text: `${name} is behind the log` }),
  FailingMaintenance: ({ task }): Reading => ({ text: `Maintenance task ${task} keeps failing` }),
  OldTransaction: ({ pid }): Reading => ({ text: `Postgres process ${pid} has an old transaction` }),
  PlanLimit: ({ limit, name }): Reading => ({ text: `The limit ${name} of ${limit} is reached` }),
  UnknownPlan: ({ plan }): Reading => ({ text: `No plan is named ${plan}` }),
  FiringAlert: () => [],
  BrokenAlert: () => []
})

/** A concern has to name the type or the queue that a rule asks for, and no other. */
const isWithin = (when: Condition, reading: Reading) => {
  const asked = (["type", "queue"] as const).filter((field) => when[field] !== undefined)
  const named = asked.filter((field) => reading[field] !== undefined)
  return asked.length === 0 || (named.length > 0 && named.every((field) => reading[field] === when[field]))
}

/** The concerns that a condition asks for. `notifiers` are the job types that deliver alerts. */
export const findingsIn = (
  project: string,
  when: Condition,
  concerns: ReadonlyArray<Concern>,
  notifiers: ReadonlyArray<string>
): ReadonlyArray<Finding> =>
  concerns
    .filter(({ _tag }) => when.concern === true || when.concern?.includes(_tag))
    .flatMap((concern) =>
      [read(concern)]
        .flat()
        // Ignore a failing notifier, or each failed message about it would fire the alert again.
        .filter((one) => isWithin(when, one) && !(concern._tag === "Failing" && notifiers.includes(concern.type)))
        .map(({ page: [page, query] = ["", {}], text, type = "" }) => ({
          subject:
            identityOf("key" in concern && concern.key ? { ...concern, key: derivedId([concern.key]) } : concern) +
            (concern._tag === "DeadLetters" ? type : ""),
          text,
          path: pathTo(page, { ...query, project })
        }))
    )

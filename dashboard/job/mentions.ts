import type { JobSummary, WaitingOn } from "../../shared/engine/jobs/Info.ts"
import { inWords } from "../../shared/engine/throttles/Rule.ts"
/** The things that the sentence about a job's state may name, and the link for each. */
import { parseBuiltIn } from "../../shared/engine/throttles/ThrottleKey.ts"
import * as Message from "../../shared/features/actors/Message.ts"
import * as Mailbox from "../../shared/features/throttles/Mailbox.ts"
import { to, toActor, toJob, toQueues, toThrottles, toTypes, toWorkers } from "../navigation/links.ts"
import { pausable } from "../navigation/pausable.ts"
import type { Mention } from "./sentence.ts"

const jobWith = (id: string): Mention => ({ text: id, href: toJob(id), isId: true })

const actorAt = (address: Mailbox.Address): Mention => ({ text: Message.inWords(address), href: toActor(address) })

const throttleKeyOf = ({ key, kind, name }: Extract<WaitingOn, { _tag: "Throttle" }>, job: JobSummary): Mention => {
  const builtIn = parseBuiltIn(name)?.kind
  if (builtIn === "mailbox") return actorAt(Mailbox.parse(key))
  if (builtIn === "plan") return { text: "plan", href: to("projects") }
  if (builtIn === "queue" || builtIn === "fair") return { after: "queue ", text: job.queue, href: toQueues(job.queue) }
  if (builtIn !== undefined) return { text: job.type, href: toTypes(job.type) }
  return { after: `${inWords(kind)} `, text: key === "" ? name : `${name}:${key}`, href: toThrottles(name) }
}

export const mentionsOf = (job: JobSummary): ReadonlyArray<Mention> => {
  const { queue, waitingOn: on, worker } = job
  const inQueue = { after: "queue ", text: queue, href: toQueues(queue) }
  if (job.cancelledWith) return [jobWith(job.cancelledWith)]
  switch (on?._tag) {
    case "Throttle":
      return [
        throttleKeyOf(on, job),
        ...[...on.holders.map(({ id }) => id), on.behind, on.keptFor, on.hold?.jobId].flatMap((id) =>
          id ? jobWith(id) : []
        )
      ]
    case "ActorState":
      return [actorAt(on)]
    case "Parents":
      return on.parents.map(({ id }) => jobWith(id))
    case "Paused":
      return [
        { after: `${pausable[on.kind].noun} `, text: on.workerName ?? on.name, href: pausable[on.kind].to(on.name) }
      ]
    case "FreeSlot":
      return [inQueue]
    case "Call":
      return [{ text: "call", href: toTypes(job.type) }]
    case "NoKey":
      return [
        { text: "worker", href: toWorkers() },
        { after: "for ", text: job.type, href: toTypes(job.type) }
      ]
    case "NoWorker":
      return [
        { text: "worker", href: toWorkers() },
        { after: "handles ", text: job.type, href: toTypes(job.type) },
        inQueue
      ]
    default:
      return worker?.name
        ? [{ after: job.cancelRequested ? "for " : "on ", text: worker.name, href: toWorkers(worker.id) }]
        : []
  }
}

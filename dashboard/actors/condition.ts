import type { ActorView } from "../../shared/insight/views/Actor.ts"
import { type Condition, fine } from "../ui/Tone.ts"

const isFrozen = ({ holder }: ActorView): boolean => holder?.state === "dead_letter"

/** How an actor's mailbox stands. */
export const conditionOf = (actor: ActorView): Condition => {
  if (isFrozen(actor)) return { tone: "danger", label: "Frozen" }
  if (actor.misfit !== null) return { tone: "danger", label: "Stopped" }
  if (actor.holder?.state === "processing") return { tone: "processing", label: "Running" }
  if (actor.holder !== null) return { tone: "waiting", label: "Between runs" }
  return actor.waiting.value > 0 ? { tone: "pending", label: "Has messages" } : fine("Idle")
}

/** The name of a message, from its job type. */
export const messageOf = ({ type }: { readonly type: string }): string => type.slice(type.lastIndexOf(".") + 1)

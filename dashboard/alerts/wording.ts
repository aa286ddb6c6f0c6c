import { type AlertHistoryEntry, type AlertInfo, outcomeOf } from "../../shared/features/alerts/Info.ts"
import type { Destination } from "../../shared/features/alerts/Rule.ts"
import { type Condition, fine } from "../ui/Tone.ts"

export const conditionOf = ({ problem, silencedUntil, state }: AlertInfo): Condition => {
  if (state === "firing") return { tone: "danger", label: "Firing" }
  if (problem !== null) return { tone: "danger", label: "Broken" }
  return silencedUntil === null ? fine("OK") : { tone: "warning", label: "Silenced" }
}

const kinds = { webhook: "Webhook", slack: "Slack", job: "Job" }

export const destinationWords = ({ kind, target }: Destination): string => `${kinds[kind]} · ${target}`

const events: Record<AlertHistoryEntry["_tag"], Condition> = {
  Defined: { tone: "neutral", label: "Set" },
  Removed: { tone: "neutral", label: "Removed" },
  Silenced: { tone: "warning", label: "Silenced" },
  Unsilenced: { tone: "neutral", label: "Unsilenced" },
  Fired: { tone: "danger", label: "Fired" },
  Widened: { tone: "danger", label: "Found more" },
  Resolved: { tone: "succeeded", label: "Resolved" },
  Notified: { tone: "neutral", label: "Message", calm: true }
}

const outcomes: Record<ReturnType<typeof outcomeOf>, Condition> = {
  delivered: fine("Delivered"),
  "not delivered": { tone: "danger", label: "Undelivered" },
  retrying: { tone: "warning", label: "Retrying" },
  "on its way": { tone: "pending", label: "Sending" }
}

export const badgeOf = (entry: AlertHistoryEntry): Condition =>
  entry._tag === "Notified" && entry.delivery ? outcomes[outcomeOf(entry.delivery)] : events[entry._tag]

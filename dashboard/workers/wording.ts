import type { WorkerView } from "../../shared/insight/views/Info.ts"
import { type Condition, fine, PAUSED } from "../ui/Tone.ts"

export { workerName } from "../../shared/engine/controls/ProjectConfig.ts"

export const conditions: Readonly<Record<WorkerView["status"], Condition>> = {
  working: fine("Active"),
  paused: PAUSED,
  draining: { tone: "neutral", label: "Stopping" },
  silent: { tone: "danger", label: "Silent" }
}

/** Where it runs. */
export const placeOf = ({ host, pid, remote }: WorkerView): string =>
  [host, pid === null ? null : `pid ${pid}`, remote ? "over HTTP" : null].filter((part) => part !== null).join(" · ")

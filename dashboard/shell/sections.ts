import type { Page } from "../../shared/insight/views/Page.ts"
import * as Links from "../navigation/links.ts"
import type { IconName } from "../ui/icons.ts"

/** An entry of the sidebar. */
export interface Section {
  readonly label: string
  readonly icon: IconName
  readonly to: () => string
  /** The pages that are within it. */
  readonly pages: ReadonlyArray<Page["_tag"]>
}

/** In groups: the work, what governs it, and what it runs on. */
export const sections: ReadonlyArray<ReadonlyArray<Section>> = [
  [
    { label: "Overview", icon: "pulse", to: Links.toOverview, pages: ["Overview"] },
    { label: "Jobs", icon: "list", to: Links.toJobs, pages: ["Jobs", "Job", "Trace"] },
    { label: "Batches", icon: "batch", to: Links.toBatches, pages: ["Batches"] },
    { label: "Actors", icon: "actor", to: Links.toActors, pages: ["Actors"] }
  ],
  [
    { label: "Job types", icon: "code", to: Links.toTypes, pages: ["JobTypes"] },
    { label: "Queues", icon: "inbox", to: Links.toQueues, pages: ["Queues"] },
    { label: "Throttles", icon: "gauge", to: Links.toThrottles, pages: ["Throttles"] },
    { label: "Schedules", icon: "calendar", to: Links.toSchedules, pages: ["Schedules"] },
    { label: "Alerts", icon: "bell", to: Links.toAlerts, pages: ["Alerts"] }
  ],
  [
    { label: "Workers", icon: "server", to: Links.toWorkers, pages: ["Workers"] },
    { label: "Projects", icon: "folder", to: Links.toProjects, pages: ["Projects"] }
  ]
]

export interface Ids {
  readonly job: string
  readonly batch: string
  readonly trace: string
}

const jobs = (filter: string, state = "") => [
  `dashboard/jobs?${filter}${state && `&state=${state}`}`,
  `dashboard/jobs/counts?${filter}`
]

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString()

/** The requests of each page, under `/api`. */
export const pagesOf = ({ batch, job, trace }: Ids): Record<string, ReadonlyArray<string>> => ({
  overview: [
    "dashboard/concerns",
    "dashboard/jobs/counts",
    "metrics/throughput?over_seconds=3600",
    "metrics/summary?over_seconds=3600"
  ],
  "overview, 30 days": [
    "dashboard/concerns",
    "dashboard/jobs/counts",
    "metrics/throughput?over_seconds=2592000",
    "metrics/summary?over_seconds=2592000"
  ],
  jobs: jobs(""),
  "jobs, pending": jobs("", "pending"),
  "jobs, throttled": jobs("", "throttled"),
  "jobs, dead letters": [...jobs("", "dead_letter"), "dashboard/dead-letters"],
  "jobs, a rare type": jobs("job_type=Rare"),
  "jobs, a queue": jobs("queue=media"),
  "jobs, a tag": jobs("tag=order:7"),
  "jobs, an hour ago": jobs(`created_after=${hoursAgo(1.5)}&created_before=${hoursAgo(1)}`),
  "jobs, finished lately": jobs(`finished_after=${hoursAgo(1)}`),
  "jobs, an error": jobs("job_type=Type0&error=RangeError", "dead_letter"),
  "jobs, a payload that none has": jobs("payload_path=order.customer&payload_value=nobody"),
  "jobs of a batch": jobs(`batch=${batch}`),
  job: [`jobs/${job}`, `jobs/${job}/logs`, `dashboard/jobs/${job}/events`, `dashboard/jobs/${job}/relatives`],
  trace: [`dashboard/traces/${trace}`],
  "job types": ["dashboard/job-types?over_seconds=86400"],
  queues: ["dashboard/queues"],
  throttles: ["dashboard/throttles", "dashboard/throttle-usage?name=partner"],
  schedules: ["dashboard/schedules"],
  batches: ["dashboard/batches"],
  workers: ["dashboard/workers"],
  projects: ["dashboard/projects", "projects", "usage", "projects/default/keys"]
})

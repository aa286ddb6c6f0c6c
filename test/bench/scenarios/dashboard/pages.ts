export interface Ids {
  readonly job: string
  readonly batch: string
  readonly trace: string
}

const jobs = (filter: string, state = "") => [
  `search/jobs?${filter}${state && `&state=${state}`}`,
  `search/counts?${filter}`
]

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000).toISOString()

/** The requests of each page, under `/api`. */
export const pagesOf = ({ batch, job, trace }: Ids): Record<string, ReadonlyArray<string>> => ({
  overview: ["views/concerns", "search/counts", "metrics/throughput?over=1h", "metrics/summary?over=1h"],
  "overview, 30 days": ["views/concerns", "search/counts", "metrics/throughput?over=30d", "metrics/summary?over=30d"],
  jobs: jobs(""),
  "jobs, pending": jobs("", "pending"),
  "jobs, throttled": jobs("", "throttled"),
  "jobs, dead letters": [...jobs("", "dead_letter"), "search/dead-letters"],
  "jobs, a rare type": jobs("job_type=Rare"),
  "jobs, a queue": jobs("queue=media"),
  "jobs, a tag": jobs("tag=order:7"),
  "jobs, an hour ago": jobs(`created_after=${hoursAgo(1.5)}&created_before=${hoursAgo(1)}`),
  "jobs, finished lately": jobs(`finished_after=${hoursAgo(1)}`),
  "jobs, an error": jobs("job_type=Type0&error=RangeError", "dead_letter"),
  "jobs, a payload that none has": jobs("payload_path=order.customer&payload_value=nobody"),
  "jobs of a batch": jobs(`batch=${batch}`),
  job: ["", "/events", "/logs", "/relatives"].map((part) => `jobs/${job}${part}`),
  trace: [`views/traces/${trace}`],
  "job types": ["views/job-types?over=24h"],
  queues: ["views/queues"],
  throttles: ["views/throttles", "views/throttle-usage?name=partner"],
  schedules: ["views/schedules"],
  batches: ["views/batches"],
  workers: ["views/workers"],
  projects: ["views/projects", "projects", "usage", "projects/default/keys"]
})

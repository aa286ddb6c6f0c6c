/** The dashboard's routes that find jobs. Each does a bounded amount of work. */
import * as HttpApiEndpoint from "effect/http-api/HttpApiEndpoint"
import * as Schema from "effect/Schema"
import * as Input from "../../Input.ts"
import { Counts } from "../../insight/views/Info.ts"
import { Comparison, DeadLetterGroup, Found, Named, Relatives } from "../../insight/views/Search.ts"
import { errors } from "./ApiError.ts"
import { filters } from "./Jobs.ts"
import { fields, paging } from "./Request.ts"
import { page, wire } from "./Wire.ts"

const error = errors()
const Filter = fields(filters)

export const endpoints = [
  HttpApiEndpoint.get("searchJobs", "/jobs", {
    query: fields({ ...filters, ...paging }),
    success: wire(Found),
    error
  }),
  HttpApiEndpoint.get("countMatches", "/jobs/counts", { query: Filter, success: wire(Counts), error }),
  HttpApiEndpoint.get("compareWithCharts", "/comparison", { query: Filter, success: wire(Comparison), error }),
  HttpApiEndpoint.get("findNamed", "/named", { query: { text: Input.name(1000) }, success: wire(Named), error }),
  HttpApiEndpoint.get("deadLetters", "/dead-letters", { query: Filter, success: page(DeadLetterGroup), error }),
  HttpApiEndpoint.get("relatives", "/jobs/:id/relatives", {
    params: { id: Schema.String },
    success: wire(Relatives),
    error: errors("job_not_found")
  })
] as const

import { definitionOf } from "../api/definitions.ts"
import type { Job } from "../api/JobShape.ts"
import { ofDefinition } from "../api/jobType.ts"

/** The same job type in the Effect API. Throws at what is no job type. */
export const effectual = (job: { readonly type: string }): Job => ofDefinition(definitionOf(job), {})

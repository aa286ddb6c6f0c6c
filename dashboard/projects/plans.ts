import { standard, UNLIMITED } from "../../shared/project/Plan.ts"

/** The plans to suggest. An application may have defined others. */
export const usualPlans: ReadonlyArray<string> = [...Object.keys(standard), UNLIMITED]

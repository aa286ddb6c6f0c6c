export type { Place } from "./Scan.ts"

export * from "../database/supervise.ts"

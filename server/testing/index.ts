/** Spoor for tests. */
export * as TestSpoor from "./TestSpoor.ts"

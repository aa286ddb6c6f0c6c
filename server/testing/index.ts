/** Spoor for tests. */
export { TestConnection } from "./TestConnection.ts"
export * as TestSpoor from "./TestSpoor.ts"

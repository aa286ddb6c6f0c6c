/** Spoor over HTTP: the API and the dashboard to mount, and the clients of that API. */
export type { Part as FlowPart, StoredFlow } from "../../../shared/entries/http/Enqueue.ts"
export type { EnqueueOptions as ClientEnqueueOptions } from "./client/Calls.ts"
export { type ClientError, Conflict, NotFound, RateLimited, RequestFailed, Unauthorized } from "./client/Errors.ts"
export { RemoteWorker, type RemoteWorkerOptions } from "./client/RemoteWorker.ts"
export { SpoorClient, type SpoorClientOptions } from "./client/SpoorClient.ts"
/** The API and the dashboard, inside an application's own server. */
export * as Server from "./Server.ts"

/** The clients of the HTTP API. */
export type { Part as FlowPart } from "../../../shared/http/enqueue.ts"
export { type ClientError, Conflict, NotFound, RateLimited, RequestFailed, Unauthorized } from "./errors.ts"
export { RemoteWorker, type RemoteWorkerOptions } from "./RemoteWorker.ts"
export { type ClientOptions, SpoorClient } from "./SpoorClient.ts"

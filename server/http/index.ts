/** Spoor over HTTP: the API and the dashboard to mount, and the clients of that API. */
export { Api } from "../../shared/http/Api.ts"
export * as Server from "./Server.ts"
export * from "./client/index.ts"

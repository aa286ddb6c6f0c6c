/** Sends Spoor's traces and metrics wherever the standard `OTEL_*` variables say. */
export * as Otel from "./Otel.ts"

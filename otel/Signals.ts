/** Which signals the `OTEL_*` variables ask to export. */

export type Environment = Readonly<Record<string, string | undefined>>

export interface Signals {
  readonly traces: boolean
  readonly metrics: boolean
  readonly logs: boolean
}

/** A variable's value. An empty one counts as unset, as the specification requires. */
export const variable = (env: Environment, name: string): string | undefined => env[name]?.trim() || undefined

/**
 * A signal is sent only if some variable says where to. Left to itself, the SDK would send all three to a port on
 * localhost, even when all that was asked for is a Prometheus endpoint.
 */
export const signalsOf = (env: Environment): Signals => {
  const isEnabled = variable(env, "OTEL_SDK_DISABLED")?.toLowerCase() !== "true"
  const isAsked = (signal: string, otherwise: string | undefined) => {
    const exporters = variable(env, `OTEL_${signal}_EXPORTER`)?.split(",")
    if (exporters !== undefined) return isEnabled && !exporters.some((name) => name.trim() === "none")
    return isEnabled && (variable(env, `OTEL_EXPORTER_OTLP_${signal}_ENDPOINT`) ?? otherwise) !== undefined
  }
  const endpoint = variable(env, "OTEL_EXPORTER_OTLP_ENDPOINT")
  // Logs are the most voluminous and the most private, so the common endpoint does not turn them on.
  return {
    traces: isAsked("TRACES", endpoint),
    metrics: isAsked("METRICS", endpoint),
    logs: isAsked("LOGS", undefined)
  }
}

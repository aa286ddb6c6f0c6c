import { expect, it } from "vitest"
import { signalsOf } from "../../otel/Signals.ts"

const ENDPOINT = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://collector.invalid" }

it.each([
  [{}, []],
  [{ OTEL_SERVICE_NAME: "shop", OTEL_EXPORTER_OTLP_ENDPOINT: " ", OTEL_TRACES_EXPORTER: "" }, []],
  [ENDPOINT, ["traces", "metrics"]],
  [{ ...ENDPOINT, OTEL_LOGS_EXPORTER: "otlp" }, ["traces", "metrics", "logs"]],
  [{ ...ENDPOINT, OTEL_METRICS_EXPORTER: "none" }, ["traces"]],
  [{ ...ENDPOINT, OTEL_TRACES_EXPORTER: "otlp", OTEL_SDK_DISABLED: "TRUE" }, []],
  [{ OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: "http://collector.invalid/v1/traces" }, ["traces"]],
  [{ OTEL_METRICS_EXPORTER: "prometheus" }, ["metrics"]]
])("%j sends %j", (env, sent) => {
  expect(Object.entries(signalsOf(env)).flatMap(([signal, isOn]) => (isOn ? [signal] : []))).toEqual(sent)
})

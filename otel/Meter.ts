/** The global OpenTelemetry meter, whoever registered it. */
import * as Api from "@opentelemetry/api"
import { BUCKETS, type Instrument, type Labels, ofCluster, ofProcess, SCOPE } from "./Instruments.ts"

/** The value of one series of a gauge. */
export interface Reading {
  readonly instrument: Instrument
  readonly labels: Labels
  readonly value: number
}

export interface Meter {
  readonly record: (instrument: Instrument, labels: Labels, value: number) => void
  /** Stops observing the gauges. */
  readonly close: () => void
}

const recorderOf = (meter: Api.Meter, { description, kind, name, unit }: Instrument) => {
  if (kind === "histogram") {
    const advice = { explicitBucketBoundaries: [...BUCKETS] }
    const histogram = meter.createHistogram(name, { description, unit, advice })
    return (value: number, labels: Labels) => histogram.record(value, labels)
  }
  const counter = meter[kind === "level" ? "createUpDownCounter" : "createCounter"](name, { description, unit })
  return (value: number, labels: Labels) => counter.add(value, labels)
}

const bind = (meter: Api.Meter, read: () => Promise<ReadonlyArray<Reading>>): Meter => {
  const recorders = new Map(Object.values(ofProcess).map((one) => [one, recorderOf(meter, one)]))
  const gaugeOf = ({ description, name, unit }: Instrument) => meter.createObservableGauge(name, { description, unit })
  const gauges = new Map(Object.values(ofCluster).map((one) => [one, gaugeOf(one)]))
  const observe = async (result: Api.BatchObservableResult) => {
    for (const { instrument, labels, value } of await read()) {
      const gauge = gauges.get(instrument)
      if (gauge !== undefined) result.observe(gauge, value, labels)
    }
  }
  meter.addBatchObservableCallback(observe, [...gauges.values()])
  return {
    record: (instrument, labels, value) => recorders.get(instrument)?.(value, labels),
    close: () => meter.removeBatchObservableCallback(observe, [...gauges.values()])
  }
}

/** Whether anyone has registered a meter. */
export const hasGlobalMeter = (): boolean => Api.metrics.getMeter(SCOPE) !== Api.createNoopMeter()

/** A meter obtained before its provider is registered records nothing, so `record` checks for a new provider. */
export const globalMeter = (read: () => Promise<ReadonlyArray<Reading>>): Meter => {
  let provider = Api.metrics.getMeterProvider()
  let bound = bind(provider.getMeter(SCOPE), read)
  let isClosed = false
  return {
    record: (instrument, labels, value) => {
      if (provider !== Api.metrics.getMeterProvider() && !isClosed) {
        bound.close()
        provider = Api.metrics.getMeterProvider()
        bound = bind(provider.getMeter(SCOPE), read)
      }
      bound.record(instrument, labels, value)
    },
    close: () => {
      isClosed = true
      bound.close()
    }
  }
}

/** From series to what uPlot draws. */
import uPlot from "uplot"
import { count, duration } from "../ui/format.ts"
import { COUNTS, DURATIONS, SCALE_WIDTH, tick } from "./scales.ts"
import type { Series, Steps, Unit } from "./Series.ts"

/** A canvas cannot read CSS variables, so it is given their computed values. */
export interface Paint {
  readonly text: string
  readonly grid: string
  readonly font: string
  readonly series: ReadonlyArray<string>
}

const LAYERS = { backdrop: 0, bars: 1, line: 2, limit: 3 }

/** Each stacked bar is drawn from the baseline to its own top, so later series are drawn first. */
const inDrawingOrder = (series: ReadonlyArray<Series>) =>
  series
    .map((one, index) => ({ ...one, index }))
    .toSorted((a, b) => LAYERS[a.shape] - LAYERS[b.shape] || b.index - a.index)

export const dataOf = ({ points, step }: Steps, series: ReadonlyArray<Series>, unit: Unit): uPlot.AlignedData => [
  points.map(({ at }) => +at + step / 2),
  ...inDrawingOrder(series).map(({ index, shape, values }) => {
    if (shape !== "bars")
      return values.map((value) => (value !== null && unit === "duration" ? Math.max(1, value) : value))
    const stack = series.slice(0, index + 1).filter((one) => one.shape === "bars")
    return values.map((value, at) => (value ? stack.reduce((sum, one) => sum + (one.values[at] ?? 0), 0) : null))
  })
]

/** A point with no neighbour has no line to show it. */
const alone: uPlot.Series.Points.Filter = ({ data }, index) => {
  const values = Array.from(data[index] ?? [], (value) => typeof value === "number")
  return values.flatMap((isThere, at) => (isThere && !values[at - 1] && !values[at + 1] ? [at] : []))
}

// The library's types make these optional, since some builds omit them.
const { bars, spline, stepped } = uPlot.paths as Required<typeof uPlot.paths>

const drawn = (shape: Series["shape"], colour: string): uPlot.Series => {
  if (shape === "bars" || shape === "backdrop") {
    const size: [number, number] = shape === "bars" ? [0.72, 28] : [1, Infinity]
    return { fill: colour, width: 0, points: { show: false }, paths: bars({ size }) }
  }
  if (shape === "limit") {
    return { stroke: colour, width: 1.25, dash: [4, 4], points: { show: false }, paths: stepped({}) }
  }
  return { stroke: colour, width: 1.25, paths: spline(), points: { show: false, filter: alone, size: 4, fill: colour } }
}

const scales: Record<Unit, uPlot.Scale> = {
  count: { range: (_, __, most) => [0, Math.max(2, most * 1.1)] },
  duration: {
    distr: 3,
    range: (_, least, most) => [
      DURATIONS.findLast((millis) => millis < least) ?? 1,
      DURATIONS.find((millis) => millis > most && millis > 1) ?? most
    ]
  }
}

const marks: Record<Unit, uPlot.Axis> = {
  count: { incrs: COUNTS, space: 32, values: (_, splits) => splits.map(count) },
  duration: {
    splits: (_, __, least, most) => DURATIONS.filter((millis) => millis >= least && millis <= most),
    filter: (_, splits) => splits,
    values: (_, splits) => splits.map(duration)
  }
}

export const optionsOf = (
  series: ReadonlyArray<Series>,
  unit: Unit,
  paint: Paint
): Omit<uPlot.Options, "width" | "height"> => {
  const axis = { stroke: paint.text, font: paint.font, ticks: { show: false } }
  return {
    ms: 1,
    padding: [8, 0, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: {
        range: ({ data: [times] }, first, last) => {
          const half = (last - first) / Math.max(1, times.length - 1) / 2
          return [first - half, last + half]
        }
      },
      y: scales[unit]
    },
    axes: [
      {
        ...axis,
        size: 24,
        space: 72,
        grid: { show: false },
        // A label at the very end would be cut in half.
        values: (plot, splits) =>
          splits.map((at) =>
            plot.valToPos(at, "x", true) > plot.bbox.left + plot.bbox.width - 18 * uPlot.pxRatio ? "" : tick(at)
          )
      },
      { ...axis, ...marks[unit], size: SCALE_WIDTH, gap: 8, grid: { stroke: paint.grid, width: 1 } }
    ],
    series: [{}, ...inDrawingOrder(series).map(({ index, shape }) => drawn(shape, paint.series[index] ?? paint.text))]
  }
}

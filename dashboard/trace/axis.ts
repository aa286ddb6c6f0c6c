/** A time axis that is true to scale while anything runs, and cuts short the long waits between. */

export interface Span {
  readonly from: number
  readonly to: number
}

/** A part of the axis. `left` and `width` are in pixels. */
export interface Piece extends Span {
  readonly isCut: boolean
  readonly left: number
  readonly width: number
}

export interface Tick {
  readonly x: number
  /** The time of day at the start of a piece, and after that the time since then. */
  readonly label: Date | string
}

export interface Axis {
  readonly pieces: ReadonlyArray<Piece>
  readonly ticks: ReadonlyArray<Tick>
  readonly x: (time: number) => number
}

const CUT_WIDTH = 52
/** The shortest wait that may be cut, however quick the runs are. */
const SHORTEST_CUT = 250
const LABEL_WIDTH = 60

const STEPS = (
  [
    ["ms", 1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
    ["s", 1000, [1, 2, 5, 10, 15, 30]],
    ["min", 60_000, [1, 2, 5, 10, 15, 30]],
    ["h", 3_600_000, [1, 2, 3, 6, 12]],
    ["d", 86_400_000, [1, 2, 5, 10, 30, 100, 365]]
  ] as const
).flatMap(([unit, size, counts]) => counts.map((count) => ({ unit, count, length: size * count })))

const lengthOf = (spans: ReadonlyArray<Span>) => spans.reduce((sum, { from, to }) => sum + to - from, 0)

/** The times from each start or end of a span to the next, and whether any work goes on in them. */
const slice = (waits: ReadonlyArray<Span>, work: ReadonlyArray<Span>) => {
  const changes = new Map(waits.flatMap(({ from, to }) => [from, to]).map((time) => [time, 0]))
  for (const { from, to } of work) {
    changes.set(from, (changes.get(from) ?? 0) + 1)
    changes.set(to, (changes.get(to) ?? 0) - 1)
  }
  const times = [...changes.keys()].toSorted((a, b) => a - b)
  let running = 0
  return times.slice(1).map((to, index) => {
    const from = times[index] ?? to
    running += changes.get(from) ?? 0
    return { from, to, isBusy: running > 0 }
  })
}

const offset = (count: number, unit: string) =>
  unit === "ms" && count >= 1000 ? `+${count / 1000} s` : `+${count} ${unit}`

const ticksOf = ({ from, left, to, width }: Piece): ReadonlyArray<Tick> => {
  const scale = width / (to - from)
  const step = STEPS.find(({ length }) => length * scale >= LABEL_WIDTH * 1.25)
  if (width < LABEL_WIDTH) return []
  const first = { x: left, label: new Date(from) }
  if (step === undefined) return [first]
  const later = Array.from({ length: Math.floor((width - LABEL_WIDTH) / (step.length * scale)) }, (_, n) => ({
    x: left + (n + 1) * step.length * scale,
    label: offset((n + 1) * step.count, step.unit)
  }))
  return [first, ...later]
}

/** A wait is cut if it is five times as long as all the work together. Without any work, nothing is. */
export const axisOf = (waits: ReadonlyArray<Span>, work: ReadonlyArray<Span>, width: number): Axis => {
  const slices = slice(waits, work)
  const longest =
    work.length === 0 ? Infinity : Math.max(SHORTEST_CUT, 5 * lengthOf(slices.filter(({ isBusy }) => isBusy)))
  const parts: Array<{ from: number; to: number; isCut: boolean }> = []
  for (const { from, isBusy, to } of slices) {
    const [last, isCut] = [parts.at(-1), !isBusy && to - from > longest]
    if (last?.isCut === false && !isCut) last.to = to
    else parts.push({ from, to, isCut })
  }

  const cuts = parts.filter(({ isCut }) => isCut).length
  const kept = lengthOf(parts.filter(({ isCut }) => !isCut))
  const cutWidth = kept === 0 ? width / cuts : Math.min(CUT_WIDTH, width / 2 / cuts)
  let right = 0
  const pieces = parts.map((part): Piece => {
    const left = right
    right += part.isCut ? cutWidth : ((width - cuts * cutWidth) * (part.to - part.from)) / kept
    return { ...part, left, width: right - left }
  })

  const x = (time: number) => {
    const piece = pieces.findLast(({ from }) => from <= time)
    return piece === undefined
      ? 0
      : piece.left + piece.width * Math.min(1, (time - piece.from) / (piece.to - piece.from))
  }
  return { pieces, ticks: pieces.filter(({ isCut }) => !isCut).flatMap(ticksOf), x }
}

/** Chooses the nodes of a trace's outline. A batch stands for its members, and a group for many siblings of one type. */
import * as Arr from "effect/Array"
import { isBatch } from "../../engine/jobs/Batch.ts"
import type { Job, State } from "../../engine/jobs/State.ts"

/** As little of a job as folding needs, since a trace may have many thousands. */
export interface SlimJob extends Pick<
  Job,
  "id" | "seq" | "type" | "reason" | "spawnedBy" | "parents" | "enqueuedAt" | "runAt" | "startedAt" | "finishedAt"
> {
  readonly state: State
  readonly batch: string | null
  /** When it and the jobs like it, which share this list, had their latest runs. One that is going has no end. */
  readonly busy?: ReadonlyArray<readonly [from: number, to: number | null]> | null
}

export interface Node {
  readonly id: string
  /** The job or the batch itself, or the first job of a group. */
  readonly first: SlimJob
  /** The batch or group that it is shown in. */
  readonly within: string | undefined
  /** What is directly in a batch or a group. */
  readonly members: ReadonlyArray<SlimJob> | undefined
  /** The jobs of a batch or a group, with those of nested batches. */
  readonly leaves: ReadonlyArray<SlimJob>
}

/** What the reader has asked to see. */
export interface View {
  /** Batches and groups. Each mention of one shows more of its members. */
  readonly open?: ReadonlyArray<string> | undefined
  /** A job to show, however deep it is folded. */
  readonly job?: string | undefined
}

/** More like siblings than this are a group. */
const MOST_SIBLINGS = 5

/** How many members each opening shows. */
export const MEMBERS_PER_OPENING = 20

export const MAX_NODES = 300

const bySeq = (a: SlimJob, b: SlimJob) => a.seq - b.seq

/** Dead letters are what a reader opens a batch for. */
const deadFirst = (a: SlimJob, b: SlimJob) => Number(b.state === "dead_letter") - Number(a.state === "dead_letter")

const addTo = <K>(groups: Map<K, Array<SlimJob>>, key: K, row: SlimJob) => {
  if (groups.get(key)?.push(row) === undefined) groups.set(key, [row])
}

/** Each job is filed under its batch, or else its spawner. Jobs that spawn their own type are all under the first. */
const index = (rows: ReadonlyArray<SlimJob>) => {
  const byId = new Map<string | null, SlimJob>(rows.map((row) => [row.id, row]))
  const [members, spawned] = [new Map<string | null, Array<SlimJob>>(), new Map<string | undefined, Array<SlimJob>>()]
  const origins = new Map<string, string>()
  for (const row of rows) {
    const spawner = byId.get(row.spawnedBy)
    const origin = spawner?.type === row.type ? (origins.get(spawner.id) ?? spawner.id) : undefined
    if (origin !== undefined) origins.set(row.id, origin)
    if (byId.has(row.batch)) addTo(members, row.batch, row)
    else addTo(spawned, origin ?? spawner?.id, row)
  }
  return { byId, members, spawned }
}

/** Jobs and nodes are in the order of their enqueues. `nodeOf` has the node that each job is or is in, while nodes last. */
export const fold = (
  rows: ReadonlyArray<SlimJob>,
  { job, open = [] }: View
): { readonly nodes: ReadonlyArray<Node>; readonly nodeOf: ReadonlyMap<string, string> } => {
  const { byId, members, spawned } = index(rows)
  const nodes: Array<Node> = []
  const nodeOf = new Map<string, string>()
  const families: Array<ReadonlyArray<SlimJob>> = [spawned.get(undefined) ?? []]

  const pinned = new Set<SlimJob>()
  for (let row = byId.get(job ?? ""); row !== undefined; row = byId.get(row.batch)) pinned.add(row)

  const withMembers = (some: ReadonlyArray<SlimJob>): ReadonlyArray<SlimJob> =>
    some.concat(some.filter(isBatch).flatMap((batch) => withMembers(members.get(batch.id) ?? [])))

  const add = (id: string, first: SlimJob, within: string | undefined, inside: ReadonlyArray<SlimJob> | undefined) => {
    nodes.push({ id, first, within, members: inside, leaves: withMembers(inside ?? []).filter((one) => !isBatch(one)) })
    if (inside === undefined) return
    const capacity = open.filter((one) => one === id).length * MEMBERS_PER_OPENING
    const wanted = new Set(capacity === 0 ? [] : inside.toSorted(deadFirst).slice(0, capacity))
    const hidden = withMembers(inside.filter((row) => !((wanted.has(row) || pinned.has(row)) && show(row, id))))
    for (const row of hidden) nodeOf.set(row.id, id)
    families.push(hidden.flatMap((row) => spawned.get(row.id) ?? []))
  }

  const show = (row: SlimJob, within?: string): boolean => {
    if (nodes.length >= MAX_NODES) return false
    nodeOf.set(row.id, row.id)
    families.push(spawned.get(row.id) ?? [])
    add(row.id, row, within, isBatch(row) ? (members.get(row.id) ?? []) : undefined)
    return true
  }

  // The list grows as it is read, so that the nodes go to the generations nearest the root.
  for (const family of families) {
    for (const like of Object.values(Arr.groupBy(family.toSorted(bySeq), ({ type }) => `type ${type}`))) {
      if (like.length <= MOST_SIBLINGS) for (const row of like) show(row)
      else if (nodes.length < MAX_NODES) add(`like-${like[0].id}`, like[0], undefined, like)
    }
  }
  return { nodes: nodes.toSorted((a, b) => bySeq(a.first, b.first)), nodeOf }
}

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
  /** The time ranges of the latest runs of this job and similar ones, which share the list. `null` is still running. */
  readonly busy?: ReadonlyArray<readonly [from: number, to: number | null]> | null
}

export interface Node {
  readonly id: string
  /** The job or the batch itself, or the first job of a group. */
  readonly first: SlimJob
  /** The batch or group that contains the node. */
  readonly within: string | undefined
  /** The direct members of a batch or a group. */
  readonly members: ReadonlyArray<SlimJob> | undefined
  /** The jobs of a batch or a group, with those of nested batches. */
  readonly leaves: ReadonlyArray<SlimJob>
}

/** What the reader has asked to see. */
export interface View {
  /** The batches and groups to expand. Each repetition of an id shows more of its members. */
  readonly open?: ReadonlyArray<string> | undefined
  /** A job to show, however deep it is folded. */
  readonly job?: string | undefined
}

/** More siblings of one type than this are folded into a group. */
const MOST_SIBLINGS = 5

/** How many members each opening shows. */
export const MEMBERS_PER_OPENING = 20

export const MAX_NODES = 300

const bySeq = (a: SlimJob, b: SlimJob) => a.seq - b.seq

/** Dead letters come first, since they are usually why a reader opens a batch. */
const deadFirst = (a: SlimJob, b: SlimJob) => Number(b.state === "dead_letter") - Number(a.state === "dead_letter")

const addTo = <K>(groups: Map<K, Array<SlimJob>>, key: K, row: SlimJob) => {
  if (groups.get(key)?.push(row) === undefined) groups.set(key, [row])
}

/** Files each job under its batch, or else its spawner. A chain of jobs of one type is filed under its first job. */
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

/** Jobs and nodes are in enqueue order. `nodeOf` maps each job to its node, but for jobs cut off by `MAX_NODES`. */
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

  // Breadth first: `families` grows during the loop, so the generations nearest the root get the nodes.
  for (const family of families) {
    for (const like of Object.values(Arr.groupBy(family.toSorted(bySeq), ({ type }) => `type ${type}`))) {
      if (like.length <= MOST_SIBLINGS) for (const row of like) show(row)
      else if (nodes.length < MAX_NODES) add(`like-${like[0].id}`, like[0], undefined, like)
    }
  }
  return { nodes: nodes.toSorted((a, b) => bySeq(a.first, b.first)), nodeOf }
}

/**
 * A project in memory. Every decision is made by the server's rules. What the server does in SQL is the model's own: the
 * storage, the fronts of wait queues, twins, and the walk of what a job waits for.
 */
import { Result } from "effect"
import * as Batch from "../../../../shared/engine/jobs/Batch.ts"
import type { Command } from "../../../../shared/engine/jobs/Command.ts"
import { decide } from "../../../../shared/engine/jobs/Decide.ts"
import { evolve, initial } from "../../../../shared/engine/jobs/Evolve.ts"
import { comparePlaces, isFinished, type Job, placeOf } from "../../../../shared/engine/jobs/State.ts"
import { costAt, permits } from "../../../../shared/engine/throttles/Permit.ts"
import type { Rule } from "../../../../shared/engine/throttles/Rule.ts"
import * as ThrottleKey from "../../../../shared/engine/throttles/ThrottleKey.ts"
import { admit, offers, withJumpers } from "../../../../shared/features/throttles/Admit.ts"
import * as KeptTurn from "../../../../shared/features/throttles/KeptTurn.ts"
import { throttleKeysOf } from "../../../../shared/features/throttles/KeyResolution.ts"
import * as Kinds from "../../../../shared/features/throttles/Kinds.ts"
import * as Window from "../../../../shared/features/throttles/kinds/Window.ts"
import * as Usage from "../../../../shared/features/throttles/Usage.ts"
import { diceFor } from "../../../faults/dice.ts"
import { enqueued, failure } from "../../engine/jobs/given.ts"
import { type Mix, type Name, RULES, type Work } from "./mixes.ts"

const project = "default"
const BACKOFF = 4000

const ruleAt = (gate: string): Rule => RULES[ThrottleKey.parse(gate).name as Name]

class Model {
  now = 0
  /** The unfinished jobs. */
  readonly jobs = new Map<string, Job>()
  private readonly work = new Map<string, Work>()
  private readonly usage = new Map<string, Usage.Usage>()
  private readonly turns = new Map<string, ReadonlyArray<KeptTurn.Stored>>()
  private readonly stops = new Map<string, ReadonlyArray<KeptTurn.Stop>>()
  private readonly options: { readonly keepsTurns: boolean; readonly isClaimed: () => boolean }

  constructor(options: Model["options"]) {
    this.options = options
  }

  enqueue(work: Work, priority = 0, batches?: ReadonlyArray<string>): string {
    const applying = work.needs.map((name) => ({
      name,
      rule: RULES[name],
      key: {
        source: undefined,
        cost:
          work.cost === undefined || Kinds.maxCost(RULES[name]) === undefined
            ? undefined
            : () => Math.min(work.cost ?? 1, Kinds.maxCost(RULES[name]) ?? 1)
      }
    }))
    const gated = Result.getOrThrow(throttleKeysOf(applying, { value: () => null, json: () => null }))
    const event = enqueued({
      ...gated,
      priority,
      ...(work.members && { type: Batch.TYPE }),
      ...(batches && { batches })
    })
    const seq = this.work.size + 1
    const id = String(seq)
    this.work.set(id, work)
    this.jobs.set(id, initial({ id, project }, event, this.now, seq))
    return id
  }

  /** Starts and parks jobs until none is on offer. They are claimed in random groups, as by workers that race. */
  dispatch(): void {
    for (let round = 0; round < 1000; round++) {
      this.settle()
      const pending = [...this.jobs.values()].filter(({ state }) => state === "pending")
      if (pending.length === 0) return
      this.start(pending.filter(this.options.isClaimed))
    }
    throw new Error("Jobs are woken and parked for ever")
  }

  /** When a run next ends, a retry falls due or a window opens. */
  get nextChange(): number {
    const ends = [...this.jobs.values()].map((job) => this.endOf(job))
    const openings = this.lined().flatMap((gate) => {
      const { facts, rule } = this.survey(gate)
      const queued = [...this.jobs.values()].filter(({ gates, line }) => gates?.[line ?? -1] === gate)
      return queued.map(
        (job) => Kinds.of(rule).capacity(rule, facts, this.now, KeptTurn.unitsAt(job, gate, rule)).opensAt ?? Infinity
      )
    })
    return Math.min(...ends, ...openings)
  }

  /** When a kept turn next lapses. */
  get nextLapse(): number {
    return Math.min(...[...this.turns.keys()].flatMap((gate) => this.claims(gate).map(({ until }) => until)))
  }

  advance(now: number): void {
    this.now = now
    for (const job of this.jobs.values()) {
      if (this.endOf(job) > now) continue
      if (job.state === "scheduled") this.apply(job.id, { _tag: "Tick" })
      else if (job.attempt > (this.work.get(job.id)?.failures ?? 0))
        this.apply(job.id, { _tag: "Succeed", run: job.run, result: undefined })
      else this.apply(job.id, { _tag: "Fail", run: job.run, failure, error: undefined, retryIn: BACKOFF })
    }
    // Inner batches are the younger, and close first.
    for (const { id } of [...this.jobs.values()].filter(Batch.isOpen).toReversed()) {
      const hasMembers = [...this.jobs.values()].some((job) => Batch.of(job) === id)
      this.apply(id, { _tag: "Count", hasMembers, counts: Batch.none })
    }
  }

  private endOf({ id, runAt, startedAt, state }: Job) {
    if (state === "processing") return (startedAt ?? 0) + (this.work.get(id)?.seconds ?? 0) * 1000
    return state === "scheduled" ? runAt : Infinity
  }

  private apply(id: string, command: Command) {
    const before = this.jobs.get(id)
    if (before === undefined) throw new Error(`Job ${id} has finished`)
    const events = Result.getOrThrow(decide(before, command, this.now))
    const after = events.reduce((job, event) => evolve(job, event, this.now), before)
    if (isFinished(after)) this.jobs.delete(id)
    else this.jobs.set(id, after)
    for (const event of events) {
      if (event._tag === "Throttled") this.stops.set(id, [...(this.stops.get(id) ?? []), { ...event, at: this.now }])
      if (event._tag === "Started" || event._tag === "Opened") this.started(after)
    }
  }

  private started(job: Job) {
    this.stops.delete(job.id)
    for (const gate of job.gates ?? []) {
      const [rule, usage] = [ruleAt(gate), this.usage.get(gate) ?? Usage.initial]
      const [{ meter }, count] = [Kinds.of(rule), KeptTurn.unitsAt(job, gate, rule)]
      const events = meter?.counts === "starts" ? meter.spend(rule, usage, { key: "", count }, this.now) : []
      const after = events.reduce((all, event) => Usage.evolve(all, event, this.now), usage)
      this.usage.set(gate, after)
      const used =
        Window.total(Usage.current(after, this.now)) + this.survey(gate).facts.holders + (after.bucket?.used ?? 0)
      if (used > (Kinds.maxCost(rule) ?? 1)) throw new Error(`${gate} is over its limit`)
    }
    for (const member of this.work.get(job.id)?.members ?? []) this.enqueue(member, 0, [...(job.batches ?? []), job.id])
  }

  private lined() {
    return [...new Set([...this.jobs.values()].flatMap(({ gates, line }) => gates?.[line ?? -1] ?? []))]
  }

  private survey(gate: string) {
    const own = [...this.jobs.values()].filter(({ gates }) => gates?.includes(gate))
    const having = (held: boolean) =>
      own.filter((job) => permits(job).some((one) => one.gate === gate && one.held === held))
    const holders = having(true)
      .map((job) => ({
        ...placeOf(job),
        id: job.id,
        isRunning: job.state === "processing",
        startedAt: job.startedAt ?? 0,
        gates: job.gates ?? [],
        cost: KeptTurn.unitsAt(job, gate, ruleAt(gate))
      }))
      .toSorted(comparePlaces)
    const [next] = having(false)
    const first = next === undefined ? null : { job: next.id, seq: next.seq }
    const facts = {
      usage: this.usage.get(gate) ?? Usage.initial,
      holders: holders.reduce((sum, { cost }) => sum + cost, 0),
      first,
      firstUnkeyed: null,
      share: 0
    }
    return {
      rule: ruleAt(gate),
      facts,
      capacity: Kinds.of(ruleAt(gate)).capacity(ruleAt(gate), facts, this.now),
      holders,
      first
    }
  }

  private claims(gate: string) {
    const waiting = [...this.jobs].filter(([, { state }]) => state === "pending" || state === "throttled")
    return KeptTurn.claims(this.turns.get(gate) ?? [], new Map(waiting), this.now)
  }

  /** The jobs just like this one that it follows: the latest to be enqueued before it, in each of its other wait queues. */
  private twins(job: Job) {
    const kind = ({ gates, holds, type }: Job) => JSON.stringify([type, gates, holds])
    const lined = [...this.jobs.values()].filter(
      (twin) => twin.line !== null && twin.line !== job.line && twin.seq < job.seq && kind(twin) === kind(job)
    )
    const latest = new Map(lined.map((twin) => [twin.line, twin]))
    return [...latest.values()].filter(
      (twin) => twin.priority >= job.priority && costAt(twin, twin.line ?? -1) <= costAt(job, twin.line ?? -1)
    )
  }

  /** These jobs and all that they wait for. */
  private awaited(ids: ReadonlyArray<string>) {
    const found = new Set(ids)
    for (const id of found) {
      for (const member of this.jobs.values()) if (Batch.of(member) === id) found.add(member.id)
      const job = this.jobs.get(id)
      const gate = job?.state === "throttled" ? job.gates?.[job.line ?? -1] : undefined
      if (job === undefined || gate === undefined) continue
      const { first, holders } = this.survey(gate)
      const earlier = this.claims(gate).filter((claim) => comparePlaces(placeOf(claim.job), placeOf(job)) < 0)
      for (const other of [...holders, ...this.twins(job), ...earlier.map((claim) => claim.job)]) found.add(other.id)
      if (first !== null) found.add(first.job)
    }
    return [...found]
  }

  private view(gate: string) {
    const { facts, first, capacity, holders, rule } = this.survey(gate)
    const claims = KeptTurn.fromElsewhere(gate, this.claims(gate))
    const needed = claims.flatMap(({ job }) => job.gates ?? []).map((id) => [id, this.survey(id)] as const)
    const kept = KeptTurn.inForce(gate, claims, new Map(needed), this.now).map((turn) => ({
      ...turn,
      yieldsTo: turn.yieldsTo && this.awaited(turn.yieldsTo)
    }))
    const yielding = KeptTurn.passedOver(kept, capacity)
    const contender = (job: Job) => KeptTurn.contender(job, KeptTurn.unitsAt(job, gate, rule))
    const queued = [...this.jobs.values()]
      .filter(({ gates, line }) => gates?.[line ?? -1] === gate)
      .filter((job) => this.twins(job).length === 0)
      .map(contender)
      .filter(
        (job) =>
          yielding === undefined ||
          job.cost <= yielding.spare ||
          KeptTurn.holdingBack([yielding], capacity, job) === undefined
      )
      .toSorted(comparePlaces)
    const isDear = queued.some(({ cost }) => cost > 1)
    const blocked = holders.filter(
      ({ id }) => isDear && ["waiting", "throttled"].includes(this.jobs.get(id)?.state ?? "")
    )
    const awaited = this.awaited(blocked.map(({ id }) => id))
      .flatMap((id) => this.jobs.get(id) ?? [])
      .filter(({ gates, line }) => gates?.[line ?? -1] === gate)
    const room = blocked.reduce((left, { cost }) => left - cost, Kinds.maxCost(rule) ?? 0)
    return { rule, facts, capacity, front: withJumpers(queued, awaited.map(contender), room), kept, first }
  }

  private settle() {
    for (const gate of this.lined()) {
      const view = this.view(gate)
      const { key, name } = ThrottleKey.parse(gate)
      for (const id of offers(view, view.first)) {
        const job = this.jobs.get(id)
        if (job?.state === "throttled" && job.gates?.[job.line ?? -1] === gate)
          this.apply(id, { _tag: "Wake", gate: { name, key } })
      }
    }
  }

  private start(jobs: ReadonlyArray<Job>) {
    const views = new Map([...new Set(jobs.flatMap(({ gates }) => gates ?? []))].map((gate) => [gate, this.view(gate)]))
    const decided = admit(jobs, views, "worker").map(({ command, id }) => {
      const job = this.jobs.get(id)
      const keptUntil =
        job && command._tag === "Park" ? this.keep(job, ThrottleKey.id(project, command.gate)) : undefined
      return { id, command: keptUntil === undefined ? command : { ...command, keptUntil } }
    })
    for (const { command, id } of decided) this.apply(id, command)
  }

  private keep(job: Job, id: string) {
    const gates = KeptTurn.keysToKeep(job, id, ruleAt)
    if (!this.options.keepsTurns || gates.length === 0) return undefined
    const gate = { id, rule: ruleAt(id), latestHolder: this.survey(id).holders.at(-1) }
    const stops = this.stops.get(job.id) ?? []
    const until = KeptTurn.keptUntil(job, gate, stops, this.now)
    if (until === undefined) return undefined
    const claim = { job, until, length: KeptTurn.lengthOf(until, stops, this.now) }
    for (const one of gates) this.turns.set(one, KeptTurn.add(this.claims(one), [claim]))
    return until
  }
}

/** How many unfinished jobs each stream keeps. */
export const BACKLOG = 3

/**
 * Plays a mix until its target has finished, or to the `horizon`, and then until all has. It throws if a limit is broken,
 * or if jobs are left that only the lapse of a turn could start. Gives when the target finished, or `Infinity`.
 */
export const play = (
  { priority, streams, target }: Mix,
  { horizon, keepsTurns, seed }: { readonly horizon: number; readonly keepsTurns: boolean; readonly seed: number }
): number => {
  const dice = diceFor(String(seed))
  const model = new Model({ keepsTurns, isClaimed: () => !dice.oneIn(3) })
  const backlogs = streams.map((work) => ({ work, ids: [] as Array<string> }))
  const refill = () => {
    for (const backlog of backlogs) {
      backlog.ids = backlog.ids.filter((id) => model.jobs.has(id))
      while (backlog.ids.length < BACKLOG) backlog.ids.push(model.enqueue(backlog.work))
    }
  }
  const step = () => {
    model.dispatch()
    const { nextChange, nextLapse } = model
    if (nextChange === Infinity) throw new Error(`Deadlock among the jobs ${[...model.jobs.keys()].join(", ")}`)
    model.advance(Math.min(nextChange, nextLapse))
  }

  refill()
  step()
  const id = model.enqueue(target, priority)
  for (; model.jobs.has(id) && model.now < horizon; step()) refill()
  const finishedAt = model.jobs.has(id) ? Infinity : model.now
  while (model.jobs.size > 0) step()
  return finishedAt
}

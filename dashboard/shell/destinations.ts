/** Where the command palette can go. */
import * as Effect from "effect/Effect"
import type { JobTypeInfo } from "../../shared/engine/jobs/Info.ts"
import { State } from "../../shared/engine/jobs/State.ts"
import { inWords } from "../../shared/features/actors/Message.ts"
import * as Id from "../../shared/Id.ts"
import { idsIn } from "../../shared/insight/views/Pasted.ts"
import { api, request } from "../data/api.ts"
import { typeLabel } from "../data/jobTypes.ts"
import * as Links from "../navigation/links.ts"
import { keyName } from "../throttles/keys.ts"
import { throttleName } from "../throttles/wording.ts"
import { shortId, stateName } from "../ui/format.ts"
import type { IconName } from "../ui/icons.ts"
import { workerName } from "../workers/wording.ts"
import { sections } from "./sections.ts"

/** A place that the command palette offers. */
export interface Destination {
  readonly kind: string
  readonly icon: IconName
  readonly label: string
  readonly href: string
  /** What else pages call it. */
  readonly aliases?: ReadonlyArray<string>
  /** It is only where such text might be found. */
  readonly isGuess?: boolean
}

/** Destinations that the server was asked for. `null` if it did not answer. */
export type Answer = ReadonlyArray<Destination> | null

const MOST = 50

const named = (kind: string, icon: IconName, to: (name: string) => string, names: ReadonlyArray<string>) =>
  [...new Set(names)].map((label) => ({ kind, icon, label, href: to(label) }))

const ofType = (types: ReadonlyArray<JobTypeInfo>, name: string): Destination => {
  const shown = typeLabel(
    types.filter((type) => type.name === name),
    name
  )
  const label = shown === name ? name : `${shown} (${name})`
  return { kind: "Job type", icon: "code", label, aliases: [shown, name], href: Links.toTypes(name) }
}

const ofKey = ({ key, name }: { readonly name: string; readonly key: string }): Destination => ({
  kind: "Throttle key",
  icon: "gauge",
  label: keyName({ name, key }),
  aliases: [key],
  href: Links.to("throttles", { name, key })
})

const ask = <A, E>(call: Effect.Effect<A, E>, toPlaces: (reply: A) => ReadonlyArray<Destination>): Promise<Answer> =>
  Effect.runPromise(Effect.match(request(call), { onFailure: () => null, onSuccess: toPlaces }))

/** All that the pages of types, queues, throttles, workers and projects list. */
export const askForListed = (): Promise<ReadonlyArray<Answer>> =>
  Promise.all([
    ask(api.typeViews({ query: {} }), ({ data }) => data.map(({ name }) => ofType(data, name))),
    ask(api.queueViews(), ({ data }) =>
      named(
        "Queue",
        "inbox",
        Links.toQueues,
        data.map(({ name }) => name)
      )
    ),
    ask(api.throttleViews({ query: {} }), ({ data }) =>
      data.flatMap(({ keys, name }): ReadonlyArray<Destination> => [
        { kind: "Throttle", icon: "gauge", label: throttleName(name), aliases: [name], href: Links.toThrottles(name) },
        ...keys.filter(({ key }) => key !== "").map(ofKey)
      ])
    ),
    ask(api.workerViews(), ({ data }) =>
      data.map(({ group, host, id, name }) => ({
        kind: "Worker",
        icon: "server",
        label: `${name} (${shortId(id)})`,
        aliases: [name, workerName({ name, group }), id, shortId(id), group, host].flatMap((alias) => alias ?? []),
        href: Links.toWorkers(id)
      }))
    ),
    ask(api.listAlerts({ query: {} }), ({ data }) =>
      named(
        "Alert",
        "bell",
        Links.toAlerts,
        data.map(({ name }) => name)
      )
    ),
    ask(api.projectNames(), ({ data }) => named("Project", "folder", Links.toProjects, data))
  ])

/** The jobs, actors, schedules and keys of throttles that this text names. */
export const askForNamed = (text: string, types: ReadonlyArray<JobTypeInfo>): Promise<Answer> =>
  ask(api.findNamed({ query: { text } }), ({ actors, jobs, keys, schedules }) => [
    ...jobs.map(({ id, type }) => ({
      kind: "Job",
      icon: "list" as const,
      label: `${typeLabel(types, type)} ${id}`,
      aliases: [text],
      href: Links.toJob(id)
    })),
    ...actors.map(({ key, type: actor }): Destination =>
      key === null
        ? { kind: "Actor type", icon: "actor", label: actor, href: Links.toActors(actor) }
        : {
            kind: "Actor",
            icon: "actor",
            label: inWords({ actor, key }),
            aliases: [text],
            href: Links.toActor({ actor, key })
          }
    ),
    ...named("Schedule", "calendar", Links.toSchedules, schedules),
    ...keys.map(ofKey)
  ])

/** The rank of a match: 0 for the whole name, 1 for a prefix, and 2 for a substring. */
const rankOf = ({ aliases = [], label }: Destination, text: string) => {
  const wanted = text.toLowerCase()
  const ranks = [label, ...aliases].map((one) => {
    const name = one.trim().toLowerCase()
    return [name === wanted, name.startsWith(wanted), name.includes(wanted), true].indexOf(true)
  })
  return Math.min(...ranks)
}

const NO_MATCH = 3

const once = (places: ReadonlyArray<Destination>) => {
  const seen = new Set<string>()
  return places.filter(({ href }) => !seen.has(href) && seen.add(href))
}

/** The places that match what was typed, the likeliest first. `answered` are those that the server has named so far. */
export const destinations = (
  typed: string,
  types: ReadonlyArray<JobTypeInfo>,
  answered: ReadonlyArray<Destination>
): ReadonlyArray<Destination> => {
  const text = typed.trim()
  const known: ReadonlyArray<Destination> = [
    ...sections.flat().map(({ icon, label, to }) => ({ kind: "Page", icon, label, href: to() })),
    ...State.literals.map((state) => ({
      kind: "Jobs by state",
      icon: "list" as const,
      label: stateName(state),
      href: Links.toJobs({ state })
    })),
    ...types.map(({ name }) => ofType(types, name)),
    ...answered
  ]
  const matches = known
    .map((place) => ({ place, rank: text === "" ? 0 : rankOf(place, text) }))
    .filter(({ rank }) => rank < NO_MATCH)
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ place }) => place)
  // An id is often pasted with what surrounded it in a log line, a URL or a traceparent.
  const jobs = idsIn(text).flatMap((id) => Id.parse(id) ?? [])
  const traces = text.toLowerCase().match(/\b[\da-f]{32}\b/g) ?? []
  const searches = [
    ...named("Job", "list", Links.toJob, jobs),
    ...named("Trace", "waterfall", Links.toTrace, traces),
    ...named("Jobs with this tag", "search", (tag) => Links.toJobs({ tag }), [text]),
    ...named("Jobs with this in the payload", "search", (payload) => Links.toJobs({ payload }), [text]),
    ...named("Jobs with this error", "search", (error) => Links.toJobs({ error }), [text])
  ]
  // Text with the punctuation of JSON or a URL is unlikely to be a tag.
  const isUnlikely = ({ kind }: Destination) => kind === "Jobs with this tag" && /["={]|:\/\//.test(text)
  const guesses = searches.toSorted((a, b) => +isUnlikely(a) - +isUnlikely(b)).map((one) => ({ ...one, isGuess: true }))
  return once([...once(matches).slice(0, MOST), ...(text === "" ? [] : guesses)])
}

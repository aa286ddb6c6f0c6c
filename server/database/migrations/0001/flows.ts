import { churns } from "./churns.ts"

/** Who waits for whom. */
export const flows = (s: string): ReadonlyArray<string> => [
  `create table ${s}.edges (
  parent uuid not null,
  child uuid not null,
  link text collate "C" not null,
  primary key (child, parent)
) ${churns}`,
  `create index edges_by_parent on ${s}.edges (parent, link, child)`,

  `create table ${s}.flow_notes (
  id bigint generated always as identity primary key,
  job uuid not null,
  tally integer[] not null
) ${churns}`,
  `create index flow_notes_by_job on ${s}.flow_notes (job)`
]

/** The order in actors' mailboxes. The fragments are also those of the statements that keep it. */

/** True if the throttle key `gate` is a mailbox. */
export const isMailbox = (gate: string): string => `split_part(${gate}, chr(31), 2) = '@mailbox'`

/** `Permit.isTimer` for the timers that have a place, and the time of that place. */
export const IS_TIMER: string = `(reason = 'delay' or placed_at is not null) and state <> 'waiting' and holds[1] = 'place' and ${isMailbox("gates[1]")}`
export const PLACED_AT = "(case when reason = 'delay' then run_at else placed_at end)"

/**
 * A query for the `job` and `seq` of the next in a serial group: its earliest place, or in a mailbox a timer that was due
 * before that was enqueued. Places go by sequence number, so a clock that steps back cannot reorder them.
 * `unkeyed` is the earliest place in the throttle whose key is unresolved.
 */
export const firstInGroup = (s: string, gate: string): string => `
  select coalesce(timer.id, placed.job) as job, coalesce(timer.seq, placed.seq) as seq, (
    select seq from ${s}.permits
    where gate = split_part(${gate}, chr(31), 1) || chr(31) || split_part(${gate}, chr(31), 2) and not held order by seq limit 1
  ) as unkeyed
  from (select) one
  left join (select job, seq from ${s}.permits where gate = ${gate} and not held order by seq limit 1) placed on true
  left join lateral (
    select id, seq from (
      select id, seq, ${PLACED_AT} as at from ${s}.jobs where ${IS_TIMER} and gates[1] = ${gate} order by ${PLACED_AT}, seq limit 1
    ) earliest
    where placed.job is null or (at, seq) < ((select enqueued_at from ${s}.jobs where id = placed.job), placed.seq)
  ) timer on true`

export const mailboxes = (s: string): ReadonlyArray<string> => [
  `alter table ${s}.jobs add placed_at timestamptz`,
  `alter table ${s}.finished_jobs add placed_at timestamptz`,
  `create index jobs_timers on ${s}.jobs ((gates[1]), ${PLACED_AT}, seq) where ${IS_TIMER}`,

  // `clock()` is the time when the statement began. This is the same clock at the moment of the call.
  `create function ${s}.clock_at_call() returns timestamptz language plpgsql as $$
begin
  return ${s}.clock() + (date_trunc('milliseconds', clock_timestamp(), 'UTC') - date_trunc('milliseconds', statement_timestamp(), 'UTC'));
end $$`,

  // The jobs that may start in these serial groups, unless the project's config has changed. A function, because it has to
  // read under a snapshot taken after its caller got the groups' locks.
  `create function ${s}.next_in_groups(
  keys text[], hold_streams uuid[], of_project text, seen_revision float8
) returns uuid[] language plpgsql as $$
begin
  return array(
    select first.job from unnest(keys, hold_streams) as wanted (gate, hold),
      lateral (${firstInGroup(s, "wanted.gate")} offset 0) first
    where coalesce((select revision from ${s}.rulebooks where project = of_project), 0) = seen_revision
      and first.seq < coalesce(first.unkeyed, first.seq + 1)
      and (select true from ${s}.permits where gate = wanted.gate and held limit 1) is null
      and (select expires_at > ${s}.clock() from ${s}.entities where stream = wanted.hold) is not true
  );
end $$`
]

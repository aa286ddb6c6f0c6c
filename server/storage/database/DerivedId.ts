import type { Fragment } from "effect/sql/Statement"
import { hash } from "node:crypto"
import type { Db } from "./Db.ts"

/** The UUID that stands for a name. It is of version 8, which no caller may choose for a job. Stored rows depend on it. */
export const derivedId = (name: ReadonlyArray<string>): string => {
  const hex = hash("sha256", JSON.stringify(name))
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-8${hex.slice(17, 20)}-${hex.slice(20, 32)}`
}

/** `derivedId` in SQL, of some texts. Postgres escapes a JSON string as JavaScript does. */
export const derivedIdOf = ({ sql }: Db, name: ReadonlyArray<string | Fragment>): Fragment => {
  const json = sql`array_to_json(array[${sql.csv(name.map((part) => sql`(${part})::text`))}])::text`
  const hex = sql`left(encode(sha256(convert_to(${json}, 'UTF8')), 'hex'), 32)`
  return sql`overlay(overlay(${hex} placing '8' from 13) placing '8' from 17)::uuid`
}

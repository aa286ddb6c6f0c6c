/** Where an application's jobs are. Code and commands work it out alike, so that they meet. */
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { InvalidInput } from "../../shared/Errors.ts"
import * as Input from "../../shared/Input.ts"
import * as Variables from "../database/Variables.ts"
import { SchemaName, type SpoorOptions } from "./SpoorOptions.ts"

export interface Location {
  readonly schema: string
  readonly project: string
}

export const standard: Location = { schema: "spoor", project: "default" }

const fromVariable = (name: string, schema: Schema.String, otherwise: string) =>
  Effect.flatMap(Variables.read(name), (value) => Input.decode(schema, name, value ?? otherwise))

/** What is given, else what the environment names, else the standard. */
export const read: (given: Pick<SpoorOptions, "schema" | "project">) => Effect.Effect<Location, InvalidInput> =
  Effect.fnUntraced(function* ({ project, schema }) {
    return {
      schema: schema ?? (yield* fromVariable("SPOOR_SCHEMA", SchemaName, standard.schema)),
      project: project ?? (yield* fromVariable("SPOOR_PROJECT", Input.ProjectName, standard.project))
    }
  })

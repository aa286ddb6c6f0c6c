/** A command's errors: their one-line messages and exit codes. */
import * as Cause from "effect/Cause"
import * as CliError from "effect/cli/CliError"
import * as Data from "effect/Data"
import * as Predicate from "effect/Predicate"
import { isSqlError } from "effect/sql/SqlError"
import * as Str from "effect/String"
import { join } from "node:path"
import { getSystemErrorMap } from "node:util"
import * as JobFailure from "../../../../shared/engine/jobs/Failure.ts"
import { InvalidInput } from "../../../../shared/Errors.ts"
import { describeSqlError } from "../../../storage/database/Diagnose.ts"
import { packageFolder } from "./Process.ts"

/** A command could not do what it was asked. */
export class CommandFailed extends Data.TaggedError("CommandFailed")<{ readonly message: string }> {}

/** A flag has a value that cannot be used, or does not go with another. */
export class Misuse extends Data.TaggedError("Misuse")<{ readonly message: string }> {}

const oneLine = (text: string) => text.replaceAll(/\s*\n\s*/g, " ").trim()

const read = (error: unknown) => JobFailure.fromCause(Cause.fail(error), 2000)

const usage = (error: unknown) => (CliError.isCliError(error) && error._tag === "ShowHelp" ? error : undefined)

const misuse = ({ commandPath, errors: [first] }: CliError.ShowHelp) => {
  const [problem = ""] = first?.message.split("\n\n  Did you mean") ?? []
  const suggestion = first !== undefined && "suggestions" in first ? first.suggestions[0] : undefined
  const advice = suggestion === undefined ? `See "${commandPath.join(" ")} --help".` : `Did you mean ${suggestion}?`
  return `${problem}. ${advice}`
}

/** What to tell the user. */
export const describe = (error: unknown): string => {
  if (isSqlError(error)) return `Postgres: ${describeSqlError(error)}`
  const help = usage(error)
  return oneLine(help === undefined ? read(error).message : misuse(help))
}

/** 2 for a command line that is wrong, and 1 for any other failure. A bare `spoor` is a call for help. */
export const exitCode = (error: unknown): number => {
  if (error instanceof Misuse) return 2
  const help = usage(error)
  return help === undefined ? 1 : help.errors.length > 0 ? 2 : 0
}

const OWN = ["server/", "shared/", "dist/"].map((folder) => join(packageFolder, folder))

/** An error from the user's own code, with the first place in its stack that is theirs. */
export const locate = (error: unknown): string => {
  const stack = Predicate.isError(error) ? (error.stack ?? "") : ""
  const places = [...stack.matchAll(/(?:^|at |\()(?:file:\/\/)?(\/[^\n()]*?:\d+)/gm)].map((match) => match[1] ?? "")
  const place = places.find((found) => !found.includes("/node_modules/") && !OWN.some((own) => found.startsWith(own)))
  return oneLine(JobFailure.summary(read(error))) + (place === undefined ? "" : ` (${place})`)
}

/** The system's own words for a failed call, such as "no such file or directory". */
export const systemFault = (error: unknown): string =>
  (Predicate.hasProperty(error, "errno") ? getSystemErrorMap().get(Number(error.errno))?.[1] : undefined) ??
  describe(error)

/** An option's flag is its name in kebab case, but those for `tags` and `limits` take one at a time. */
const flagOf = (option: string) => {
  if (option.startsWith("limits.")) return `--limit ${Str.camelToSnake(option.slice("limits.".length))}`
  return option === "tags" ? "--tag" : `--${Str.kebabCase(option)}`
}

/** Matches the option that an `InvalidInput` message begins with. The server's `host` has no prefix. */
const OPTION = /^(?:(?:options|query|Worker\.layer)\.|(?=host:))((?:limits\.)?\w+)(?:\[\d+\])?/

/** Rewrites the API's error about an option so that it names the flag. Other errors pass through. */
export const blameFlag = <E>(error: E): E | Misuse =>
  error instanceof InvalidInput && OPTION.test(error.message)
    ? new Misuse({ message: error.message.replace(OPTION, (_, option: string) => flagOf(option)) })
    : error

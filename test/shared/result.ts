import { Result } from "effect"

/** The value of a result that has to have succeeded. */
export const accepted = Result.getOrThrow

/** The message of a result that has to have failed. */
export const refused = (result: Result.Result<unknown, { readonly message: string }>) =>
  Result.match(result, {
    onFailure: (error) => error.message,
    onSuccess: (value) => {
      throw new Error(`Expected a refusal, but got ${JSON.stringify(value)}`)
    }
  })

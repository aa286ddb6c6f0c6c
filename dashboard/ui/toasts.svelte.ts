/** A short message on how an action went. */
export interface Toast {
  readonly tone: "succeeded" | "danger"
  readonly text: string
}

let current: Toast | undefined = $state.raw()
let timer: ReturnType<typeof setTimeout> | undefined

/** The message on screen. */
export const toast = (): Toast | undefined => current

/** Shows a message in place of the last. A failure stays longer, since it has to be read. */
export const announce = (tone: Toast["tone"], text: string): void => {
  current = { tone, text }
  clearTimeout(timer)
  timer = setTimeout(() => (current = undefined), tone === "danger" ? 10_000 : 3000)
}

/** Copies text, and says so. Browsers have a clipboard only over HTTPS and on loopback. */
export const copy = (what: string, text: string): void =>
  void Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => announce("succeeded", `Copied the ${what}`),
      () => announce("danger", `The browser did not allow copying the ${what}`)
    )

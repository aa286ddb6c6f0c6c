/** A short message on how an action went. */
export interface Toast {
  /** `warning` is for an action that did less than was asked. */
  readonly tone: "succeeded" | "warning" | "danger"
  readonly text: string
}

/** The message for a control's reply, which may say that nothing needed changing. */
export const ifChanged =
  (done: string, already: string) =>
  ({ changed }: { readonly changed: boolean }): Toast =>
    changed ? { tone: "succeeded", text: done } : { tone: "warning", text: already }

let current: Toast | undefined = $state.raw()
let timer: ReturnType<typeof setTimeout> | undefined

/** The message on screen. */
export const toast = (): Toast | undefined => current

/** Shows a message in place of the last. All but a success stay longer, since they have to be read. */
export const announce = (tone: Toast["tone"], text: string): void => {
  current = { tone, text }
  clearTimeout(timer)
  timer = setTimeout(() => (current = undefined), tone === "succeeded" ? 3000 : 10_000)
}

/** Copies text, and says so. Browsers have a clipboard only over HTTPS and on loopback. */
export const copy = (what: string, text: string): void =>
  void Promise.resolve()
    .then(() => navigator.clipboard.writeText(text))
    .then(
      () => announce("succeeded", `Copied the ${what}`),
      () => announce("danger", `The browser did not allow copying the ${what}`)
    )

import { createSubscriber } from "svelte/reactivity"

let skew = $state(0)

const eachSecond = createSubscriber((update) => {
  const timer = setInterval(() => document.hidden || update(), 1000)
  return () => clearInterval(timer)
})

/** The time by the server's clock. What reads it is drawn again each second. */
export const now = (): number => {
  eachSecond()
  return Date.now() + skew
}

/** Corrects the clock by a reply's `Date` header. That counts whole seconds, so a small difference is left alone. */
export const calibrate = (header: string | undefined): void => {
  const measured = Date.parse(header ?? "") + 500 - Date.now()
  if (Math.abs(measured - skew) > 2000) skew = Math.abs(measured) > 2000 ? measured : 0
}

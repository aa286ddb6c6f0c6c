/** Where the reader is. Addresses are relative to the page's base, so the dashboard works under any prefix. */
import { type Page, pageAt } from "../../shared/http/Page.ts"

// A relative base could be resolved again, against a later address.
const base = new URL(document.baseURI)
document.querySelector("base")?.setAttribute("href", base.href)

let url = $state.raw(new URL(location.href))
addEventListener("popstate", () => (url = new URL(location.href)))

const path = $derived(url.pathname.slice(base.pathname.length))
const search = $derived(url.search)

/** The current page, if there is one at this address, and the query string. */
export const route: { readonly path: string; readonly page: Page | undefined; readonly search: string } = {
  get path() {
    return path
  },
  get page() {
    return pageAt(path)
  },
  get search() {
    return search
  }
}

/** Goes to an address within the dashboard. */
export const go = (href: string): void => {
  const next = new URL(href, base)
  if (next.href === url.href) return
  history.pushState(null, "", next)
  url = next
  scrollTo(0, 0)
}

/** Follows a plain click on a link within the dashboard without loading the page again. */
export const followLink = (event: MouseEvent): void => {
  const link = event.target instanceof Element ? event.target.closest("a") : null
  const isPlain = event.button === 0 && !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)
  if (link === null || !isPlain || event.defaultPrevented || link.target || !link.href.startsWith(base.href)) return
  event.preventDefault()
  go(link.href)
}

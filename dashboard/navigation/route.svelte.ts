/** Where the reader is. Addresses are relative to the page's base, so the dashboard works under any prefix. */
import { type Page, pageAt } from "../../shared/insight/views/Page.ts"

// A relative base could be resolved again, against a later address.
const base = new URL(document.baseURI)
document.querySelector("base")?.setAttribute("href", base.href)

let url = $state.raw(new URL(location.href))
addEventListener("popstate", () => (url = new URL(location.href)))

const path = $derived(url.pathname.slice(base.pathname.length))
const search = $derived(url.search)
const placeOf = ({ pathname, searchParams }: URL) => `${pathname}?${searchParams.get("name") ?? ""}`
const place = $derived(placeOf(url))
const project = $derived(url.searchParams.get("project") || undefined)

interface Route {
  readonly path: string
  /** Changes when the reader goes to another page or another named thing, but not with a filter or a view. */
  readonly place: string
  /** The page at this address, if there is one. */
  readonly page: Page | undefined
  readonly search: string
  /** The project that the address names. Without one, it is the server's own. */
  readonly project: string | undefined
  /** A value of the query. An empty one counts as absent. */
  readonly query: (name: string) => string | undefined
}

/** The current address. It is reactive. */
export const route: Route = {
  get path() {
    return path
  },
  get place() {
    return place
  },
  get page() {
    return pageAt(path)
  },
  get search() {
    return search
  },
  get project() {
    return project
  },
  query: (name) => url.searchParams.get(name) || undefined
}

/** Goes to an address within the dashboard. With `replace`, the Back button skips the one that it leaves. */
export const go = (href: string, { replace = false } = {}): void => {
  const next = new URL(href, base)
  if (next.href === url.href) return
  history[replace ? "replaceState" : "pushState"](null, "", next)
  if (placeOf(next) !== place) scrollTo(0, 0)
  url = next
}

/** Follows a plain click on a link within the dashboard without loading the page again. */
export const followLink = (event: MouseEvent): void => {
  const link = event.target instanceof Element ? event.target.closest("a") : null
  const isPlain = event.button === 0 && !(event.metaKey || event.ctrlKey || event.shiftKey || event.altKey)
  if (link === null || !isPlain || event.defaultPrevented || link.target || !link.href.startsWith(base.href)) return
  event.preventDefault()
  go(link.href)
}

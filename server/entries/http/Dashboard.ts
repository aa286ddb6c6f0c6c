/** Serves the built dashboard. Its files are read once, so no path from a request reaches the file system. */
import * as Effect from "effect/Effect"
import { FileSystem } from "effect/FileSystem"
import * as HttpRouter from "effect/http/HttpRouter"
import type { HttpServerRequest } from "effect/http/HttpServerRequest"
import * as Response from "effect/http/HttpServerResponse"
import * as Mime from "effect/http/Mime"
import type * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import { IncomingMessage } from "node:http"
import { join } from "node:path"
import { gzipSync } from "node:zlib"
import type { ApiError } from "../../../shared/entries/http/ApiError.ts"
import { pageAt } from "../../../shared/insight/views/Page.ts"
import { BUNDLED, packageFile } from "../../storage/database/PackageFiles.ts"
import type { OperatorAuth } from "./access/OperatorAuth.ts"
import { pathOf, refuse, routeNotFound } from "./request/Errors.ts"

const folder = packageFile("dist/dashboard")

const MISSING =
  folder === undefined
    ? `The dashboard's pages are missing. ${BUNDLED}`
    : "The dashboard is not built. Run `npm run build`, then start the server again"

export const warnIfBundled: Effect.Effect<void> = folder === undefined ? Effect.logWarning(MISSING) : Effect.void

const asset = (name: string, bytes: Uint8Array) => {
  const contentType = Option.getOrElse(Mime.getType(name), () => "application/octet-stream")
  // The name has a hash of the content.
  const headers = { "cache-control": "public, max-age=31536000, immutable", vary: "Accept-Encoding" }
  const plain = Response.uint8Array(bytes, { contentType, headers })
  const pack = () =>
    Response.uint8Array(gzipSync(bytes), { contentType, headers: { ...headers, "content-encoding": "gzip" } })
  // Fonts are compressed already. Other files are gzipped on first request, to keep startup fast.
  let packed = name.endsWith(".woff2") ? plain : undefined
  return { plain, gzip: () => (packed ??= pack()) }
}

const load = Effect.fnUntraced(function* ({ cookie }: OperatorAuth) {
  if (folder === undefined) return undefined
  const fs = yield* FileSystem
  const built = yield* fs.readFileString(join(folder, "index.html"))
  // The sign-in page asks for a token only where there is one.
  const html = cookie === undefined ? built : built.replace("<html", "<html data-token")
  const assets = yield* Effect.forEach(yield* fs.readDirectory(join(folder, "assets")), (name) =>
    Effect.map(fs.readFile(join(folder, "assets", name)), (bytes) => [`/assets/${name}`, asset(name, bytes)] as const)
  )
  return { html, assets: new Map<string, ReturnType<typeof asset>>(assets) }
})

type Build = NonNullable<Effect.Success<ReturnType<typeof load>>>

const BASE = '<base href="./"'

const lastSegment = ({ originalUrl, source }: HttpServerRequest) => {
  // Express strips the mount path from `url`, and keeps the full path in `originalUrl`.
  const whole = Predicate.hasProperty(source, "originalUrl") ? String(source.originalUrl) : originalUrl
  return pathOf(whole).split("/").at(-1)
}

/**
 * Hono's `mount` passes both `/ops/jobs` and `/ops/jobs/` on as `/`, so only the browser can tell that the slash is
 * missing. This script adds it before the base is read. Its address is only a query, which works either way.
 */
const ADD_SLASH = "?add-slash"
const addSlash = Response.text(
  `if (!location.pathname.endsWith("/")) history.replaceState(null, "", location.pathname + "/" + location.search + location.hash)`,
  { contentType: "text/javascript", headers: { "cache-control": "max-age=86400" } }
)

/** The `<base>` is relative to the page's address, so it works under any prefix, even one that a proxy strips. */
const baseOf = (request: HttpServerRequest, path: string) => {
  if (path !== "/") return `<base href="${"../".repeat(path.split("/").length - 2) || "./"}"`
  // At `/ops/jobs`, without a slash, a browser would take `./` for `/ops/`.
  const last = lastSegment(request)
  if (last) return `<base href="./${last.replaceAll(/[^\w.~@%-]/g, encodeURIComponent)}/"`
  return request.source instanceof IncomingMessage ? BASE : `<script src="${ADD_SLASH}"></script>${BASE}`
}

const page = ({ html }: Build, base: string, status: number) =>
  Response.text(html.replace(BASE, base), { status, contentType: "text/html; charset=utf-8" })

const respond = Effect.fnUntraced(function* (build: Build | undefined, auth: OperatorAuth, request: HttpServerRequest) {
  const { accept = "", "accept-encoding": encodings = "" } = request.headers
  const path = pathOf(request.url)
  if (request.url === `/${ADD_SLASH}`) return addSlash
  const file = build?.assets.get(path)
  if (file !== undefined) return /\bgzip\b(?!\s*;\s*q=0(?![.\d]*[1-9]))/.test(encodings) ? file.gzip() : file.plain
  if (pageAt(path) !== undefined) {
    // The HTML contains no data, so anyone may have it. Without access, it shows the sign-in form.
    const status = yield* Effect.match(auth.identify(request), { onSuccess: () => 200, onFailure: () => 401 })
    return build === undefined ? yield* refuse("unavailable", MISSING) : page(build, baseOf(request, path), status)
  }
  // A person who mistyped an address gets a way back, and a program gets the error.
  if (build !== undefined && accept.includes("text/html") && !/^\/(api|v1|health)(\/|$)/.test(path)) {
    return page(build, baseOf(request, path), 404)
  }
  return yield* routeNotFound(request)
})

type Needs = HttpRouter.Request.From<"Error", ApiError>

/** Serves every GET that no other route matches. The API works even if the dashboard is not built. */
export const layer = (auth: OperatorAuth): Layer.Layer<never, never, HttpRouter.HttpRouter | FileSystem | Needs> =>
  HttpRouter.use((router) =>
    load(auth).pipe(
      Effect.orElseSucceed(() => undefined),
      Effect.flatMap((build) => router.add("GET", "/*", (request) => respond(build, auth, request)))
    )
  )

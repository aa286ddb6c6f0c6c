/** What the dashboard is put behind or inside. Each lasts until the scope closes. */
import { getRequestListener } from "@hono/node-server"
import { Effect } from "effect"
import type { Hono } from "hono"
import { execFileSync, spawn } from "node:child_process"
import { once } from "node:events"
import { existsSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { freePort } from "../../server/storage/database/embedded/Postmaster.ts"
import { folderWith } from "../server/entries/cli/terminal.ts"
import { listening } from "../server/entries/http/server.ts"
import { eventually } from "../support/spoor.ts"

const CERTIFICATE =
  "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=127.0.0.1 -keyout key.pem -out cert.pem"

/** Runs nginx with TLS and these locations, and gives its address. Its certificate is signed by itself. */
export const nginx = Effect.fnUntraced(function* (program: string, locations: string) {
  const [cwd, port] = [folderWith({}), yield* Effect.promise(() => freePort())]
  execFileSync("openssl", CERTIFICATE.split(" "), { cwd, stdio: "ignore" })
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`)
  writeFileSync(
    join(cwd, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {}
     http {
       access_log off; ${temporary.join(" ")}
       server { listen 127.0.0.1:${port} ssl http2; ssl_certificate cert.pem; ssl_certificate_key key.pem; ${locations} }
     }`
  )
  const child = spawn(program, ["-p", cwd, "-c", "nginx.conf", "-e", "stderr"])
  const ended = once(child, "close")
  yield* Effect.addFinalizer(() => Effect.promise(() => (child.kill("SIGKILL"), ended)))
  let log = ""
  child.stderr.on("data", (chunk) => (log += String(chunk)))
  // It writes this file once it listens.
  yield* eventually(
    Effect.sync(() => existsSync(join(cwd, "nginx.pid")) || log),
    (state) => state === true
  )
  return `https://127.0.0.1:${port}`
})

/** Serves a Hono application, and gives its address. Hono replaces two globals, which other tests need back. */
export const hono = Effect.fnUntraced(function* (app: Hono) {
  const { Request, Response } = globalThis
  yield* Effect.addFinalizer(() =>
    Effect.sync(() =>
      Object.defineProperties(globalThis, { Request: { value: Request }, Response: { value: Response } })
    )
  )
  const listener = getRequestListener(app.fetch)
  return yield* listening((request, response) => void listener(request, response))
})

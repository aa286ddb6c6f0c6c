// #region mount
import express from "express"
import { Spoor } from "spoor/promise"

// Stands for the application's own sessions.
const staff = new Map([["s-17", "on-call@example.com"]])

const spoor = await Spoor.connect({ ambient: false })
const dashboard = await spoor.dashboard({
  authorize: ({ cookies }) => {
    const name = staff.get(cookies.session ?? "")
    return name !== undefined && { name }
  }
})

const app = express()
app.use("/ops/jobs", dashboard.node)
// #endregion

const server = app.listen(0, "127.0.0.1")
await new Promise((resolve) => server.once("listening", resolve))
const { port } = server.address() as { readonly port: number }

const get = (path: string, cookie: string) => fetch(`http://127.0.0.1:${port}/ops/jobs${path}`, { headers: { cookie } })

console.log("A stranger:", (await get("/api/jobs", "")).status)
console.log("On call:", (await get("/api/jobs", "session=s-17")).status)
console.log("The page:", (await get("/", "session=s-17")).headers.get("content-type")?.split(";")[0])

server.close().closeAllConnections()
await spoor.close()

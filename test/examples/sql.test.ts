/** Runs the samples of docs/sql.md and the recipe for a trigger, each in a database of its own. */
import { execFile } from "node:child_process"
import { join } from "node:path"
import { promisify } from "node:util"
import pg from "pg"
import { Spoor } from "spoor/promise"
import { expect, it, onTestFinished } from "vitest"
import { databaseUrl } from "../support/postgres.ts"
import { read, root } from "./manual.ts"

const connect = async (url: string) => {
  const client = new pg.Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  return client
}

const newDatabase = async () => {
  const [admin, name] = [await connect(databaseUrl), `sql_${crypto.randomUUID().slice(0, 8)}`]
  await admin.query(`create database ${name}`)
  onTestFinished(async () => {
    await admin.query(`drop database ${name} with (force)`)
  })
  return Object.assign(new URL(databaseUrl), { pathname: name }).href
}

it("a trigger's job runs, unless its row is rolled back", async () => {
  const env = { ...process.env, DATABASE_URL: await newDatabase() }
  const { stdout } = await promisify(execFile)(process.execPath, [join(root, "examples/recipes/trigger.ts")], {
    env,
    timeout: 50_000
  })
  expect(stdout).toBe("Welcome, ada@example.com\n")
})

it("roles with the manual's grants enqueue and read the backlog, and can do no more", async () => {
  const url = await newDatabase()
  await (await Spoor.connect({ url })).close()
  const client = await connect(url)
  const backlog = async () => (await client.query({ text: read("examples/sql/backlog.sql"), rowMode: "array" })).rows
  // The transaction is never committed, so the roles go with it.
  await client.query("begin; create role shop_app; create role shop_scaler")
  await client.query("create table users as select 'grace@example.com' as email; grant select on users to shop_app")
  await client.query(read("examples/sql/grants.sql"))
  await client.query("set role shop_scaler")
  expect(await backlog()).toEqual([["0"]])
  await client.query("set role shop_app")
  await client.query(read("examples/sql/enqueue.sql"))
  await client.query("select spoor.enqueue($1, $2, $3)", ["SendMail", { to: "a@example.com" }, { queue: "mail" }])
  await client.query("set role shop_scaler")
  expect(await backlog()).toEqual([["3"]])
  await client.query("savepoint refused")
  await expect(client.query("select spoor.enqueue('SendMail')")).rejects.toThrow("permission denied")
  await client.query("rollback to refused; set role shop_app")
  await expect(client.query("select * from spoor.read_backlog()")).rejects.toThrow("permission denied")
})

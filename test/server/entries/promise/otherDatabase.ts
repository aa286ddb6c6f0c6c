import pg from "pg"
import { onTestFinished } from "vitest"
import { databaseUrl } from "../../../support/postgres.ts"

/** The URL of an empty database, which is dropped after the test. */
export const otherDatabase = async () => {
  const name = `spoor_test_${crypto.randomUUID().slice(-12)}`
  const pool = new pg.Pool({ connectionString: databaseUrl })
  await pool.query(`create database ${name}`)
  onTestFinished(async () => {
    await pool.query(`drop database ${name} with (force)`)
    await pool.end()
  })
  return Object.assign(new URL(databaseUrl), { pathname: name }).href
}

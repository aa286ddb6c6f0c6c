const { TEST_DATABASE_URL, TEST_PGBOUNCER_URL, TEST_POSTGRES_15_URL, TEST_SETTING } = process.env

const url = TEST_SETTING === "postgres15" ? TEST_POSTGRES_15_URL : TEST_DATABASE_URL
if (!url) throw new Error("There is no test database. Run the tests with `npm test`.")

/** A superuser's URL for the Postgres that the whole run shares. Each test keeps to a schema of its own. */
export const databaseUrl: string = url

/** The PgBouncer in front of it, if this file is being run through one. */
export const poolerUrl: string | undefined = TEST_SETTING === "pgbouncer" ? TEST_PGBOUNCER_URL : undefined

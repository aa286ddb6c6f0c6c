const url = process.env.TEST_DATABASE_URL
if (!url) throw new Error("There is no test database. Run the tests with `npm test`.")

/** A superuser's URL for the Postgres that the whole run shares. Each test keeps to a schema of its own. */
export const databaseUrl: string = url

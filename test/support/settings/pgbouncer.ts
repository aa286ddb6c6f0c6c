import { serve } from "./serve.ts"
import { programs } from "./shares.ts"

/** Enough for the transactions that tests hold open on purpose. */
const POOL_SIZE = 40

export default serve("TEST_PGBOUNCER_URL", programs.pgbouncer, ({ startPgBouncer }, program) =>
  startPgBouncer(program, POOL_SIZE)
)

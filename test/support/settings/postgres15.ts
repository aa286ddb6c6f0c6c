import { Effect } from "effect"
import { serve } from "./serve.ts"
import { programs } from "./shares.ts"

export default serve("TEST_POSTGRES_15_URL", programs.postgres15, ({ systemPostgres }, initdb) =>
  Effect.map(systemPostgres(initdb), ({ urlOf }) => urlOf("postgres"))
)

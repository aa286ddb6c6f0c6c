/** Tells which library a transaction is from, by its shape, and how to send a statement in it. None is imported. */
import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import { InvalidInput } from "../../../shared/Errors.ts"

/** A connection on which `BEGIN` has been run: a `pg` client, or anything with the same `query`. */
export interface Transaction {
  /** Runs a statement, with `$1` and so on for its values, and gives its rows as objects. */
  query(text: string, values: Array<unknown>): PromiseLike<{ readonly rows: ReadonlyArray<unknown> }>
}

type Method = (...args: never) => unknown

/** An open transaction of `pg`, Drizzle, Prisma, Kysely, Knex, TypeORM or postgres.js, as the library gives it. */
export type AnyTransaction =
  | Transaction
  | { readonly rollback: Method; readonly setTransaction: Method }
  | { readonly $queryRawUnsafe: Method }
  | { readonly executeQuery: Method; readonly isTransaction: boolean }
  | { readonly raw: Method; readonly isCompleted: Method }
  | { readonly unsafe: Method; readonly typed: Method }

export const EXPECTED =
  "a Postgres transaction of pg, Drizzle, Prisma, Kysely, Knex, TypeORM or postgres.js, or an object with pg's query method"

const refusal = (message: string) => new InvalidInput({ message: `options.transaction: ${message}` })

const unsupported = () => refusal(`Expected ${EXPECTED}`)

export const notOpen = (): InvalidInput =>
  refusal("No transaction is open on it. Pass the transaction, or the client on which BEGIN was run, not its pool")

export const otherDatabase = (name: string): InvalidInput =>
  refusal(`It is open in another database. Spoor is connected to ${JSON.stringify(name)}`)

type Values = Array<string | null>
type Rows = ReadonlyArray<unknown>

/** A transaction, whatever its library. */
export interface Driver {
  /** The same object for all that the library has of one transaction, such as a manager and its query runner. */
  readonly handle: object
  /** Leaves it to Postgres to infer the type of each value. */
  readonly query: (text: string, values: Values) => PromiseLike<Rows>
}

// The members of each library that are used here.

interface Drizzle {
  readonly dialect?: { readonly constructor: Readonly<Record<symbol, unknown>> }
  readonly session?: { readonly client?: unknown }
}

interface Prisma {
  readonly _activeProvider?: string
  $queryRawUnsafe(text: string, ...values: Values): PromiseLike<Rows>
}

interface Kysely {
  readonly isTransaction: boolean
  withoutPlugins(): { executeQuery(compiled: object): Promise<{ readonly rows: Rows }> }
}

interface Knex {
  readonly isTransaction?: boolean
  readonly client?: { readonly dialect?: string }
  raw(text: string): { options(config: object): PromiseLike<unknown> }
}

/** A `QueryRunner`, an `EntityManager` or a `DataSource`. Before version 1, `dataSource` is called `connection`. */
interface TypeOrm {
  readonly queryRunner?: TypeOrm
  readonly isTransactionActive?: boolean
  readonly dataSource?: { readonly options: { readonly type: string } }
  readonly connection?: TypeOrm["dataSource"]
  query(text: string, values: Values, isStructured: true): Promise<{ readonly records: Rows }>
}

interface PostgresJs {
  typed(value: string, oid: number): unknown
  unsafe(text: string, values: ReadonlyArray<unknown>): PromiseLike<Rows>
}

const has = (given: unknown, ...methods: ReadonlyArray<string>) =>
  methods.every((name) => Predicate.hasProperty(given, name) && Predicate.isFunction(given[name]))

const rowsOf = (result: unknown): Rows => {
  const rows = Predicate.hasProperty(result, "rows") ? result.rows : undefined
  if (Array.isArray(rows)) return rows
  throw unsupported()
}

/** The type `unknown`. postgres.js would otherwise encode a value by the type that Postgres infers, and JSON twice. */
const UNKNOWN = 705

interface Library {
  /** The methods that its transactions have. Its pool, or root client, has them too. */
  readonly methods: ReadonlyArray<string>
  /** Throws for a pool. Postgres would tell too, but only once the pool had a connection to spare. */
  readonly open: (given: never) => Driver
}

/** Others have a `query` as well, so `pg` comes last. */
const libraries: ReadonlyArray<Library> = [
  {
    methods: ["$queryRawUnsafe"],
    open: (tx: Prisma) => {
      if (tx._activeProvider?.startsWith("postgres") === false) throw unsupported()
      if (has(tx, "$connect")) throw notOpen()
      return { handle: tx, query: (text, values) => tx.$queryRawUnsafe(text, ...values) }
    }
  },
  {
    methods: ["executeQuery", "withoutPlugins"],
    open: (tx: Kysely) => {
      if (!tx.isTransaction) throw notOpen()
      const query = async (sql: string, parameters: Values) => {
        const node = { kind: "RawNode", sqlFragments: [sql], parameters: [] }
        const queryId = { queryId: crypto.randomUUID() }
        return (await tx.withoutPlugins().executeQuery({ sql, parameters, query: node, queryId })).rows
      }
      return { handle: tx, query }
    }
  },
  {
    methods: ["raw", "queryBuilder"],
    open: (tx: Knex) => {
      if (tx.client?.dialect !== "postgresql") throw unsupported()
      if (!tx.isTransaction) throw notOpen()
      // Knex takes each `?` for a placeholder and knows no `$1`, so the values go to `pg` as an option.
      const query = async (text: string, values: Values) => {
        const result = await tx.raw(text.replaceAll("?", "\\?")).options({ values })
        // An application's `postProcessResponse` may have taken the rows out.
        return Array.isArray(result) ? result : rowsOf(result)
      }
      return { handle: tx, query }
    }
  },
  ...["getRepository", "startTransaction"].map((method) => ({
    methods: [method, "query"],
    open: (given: TypeOrm): Driver => {
      const runner = given.queryRunner ?? given
      if (!runner.isTransactionActive) throw notOpen()
      if ((runner.dataSource ?? runner.connection)?.options.type !== "postgres") throw unsupported()
      return { handle: runner, query: async (text, values) => (await runner.query(text, values, true)).records }
    }
  })),
  {
    methods: ["select", "transaction"],
    open: ({ dialect, session }: Drizzle) => {
      if (dialect?.constructor[Symbol.for("drizzle:entityKind")] !== "PgDialect") throw unsupported()
      return Result.getOrThrow(driverOf(session?.client))
    }
  },
  {
    methods: ["unsafe", "typed"],
    open: (sql: PostgresJs) => {
      if (has(sql, "end")) throw notOpen()
      const untyped = (value: string | null) => (value === null ? null : sql.typed(value, UNKNOWN))
      return { handle: sql, query: (text, values) => sql.unsafe(text, values.map(untyped)) }
    }
  },
  {
    methods: ["query"],
    open: (client: Transaction) => {
      if ("idleCount" in client) throw notOpen()
      return { handle: client, query: async (text, values) => rowsOf(await client.query(text, values)) }
    }
  }
]

const libraryOf = (given: unknown) => libraries.find(({ methods }) => has(given, ...methods))

/** Whether it is a transaction, or a pool, of a known library. */
export const isKnown = (given: unknown): given is AnyTransaction => libraryOf(given) !== undefined

/** The driver of a transaction, or why it is refused. */
export const driverOf = (given: unknown): Result.Result<Driver, unknown> => {
  const library = libraryOf(given)
  return library ? Result.try(() => library.open(given as never)) : Result.fail(unsupported())
}

/**
 * Whether it is a `pg` client that is in a transaction, and has nothing under way that could end it before the next
 * statement. `readyForQuery` is undocumented. Without it this is false, which costs at most a second statement.
 */
export const isKnownOpen = ({ handle }: Driver): boolean => {
  const client: { readyForQuery?: unknown; getTransactionStatus?: () => unknown } = handle
  return client.readyForQuery === true && client.getTransactionStatus?.() === "T"
}

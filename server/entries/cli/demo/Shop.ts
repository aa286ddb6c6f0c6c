/** The shop's products and orders, in tables of its own. */
import * as Context from "effect/Context"
import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { SqlClient } from "effect/sql/SqlClient"
import * as Db from "../../../storage/database/Db.ts"
import { Spoor } from "../../api/Spoor.ts"

/** Something that the shop sells. */
export interface Product {
  readonly sku: string
  readonly name: string
}

/** An order, with its product. */
export interface Order {
  readonly id: number
  readonly sku: string
  readonly product: string
  readonly quantity: number
  readonly cents: number
}

/** What one product has sold. */
export interface Sales {
  readonly units: number
  readonly cents: number
}

/** The order was never placed, or has been cleared out. */
export class UnknownOrder extends Data.TaggedError("UnknownOrder")<{ readonly message: string }> {}

const make = Effect.gen(function* () {
  const { schema, sql } = Db.make(yield* SqlClient, (yield* Spoor).schema)
  const products = sql`${schema}.demo_products`
  const orders = sql`${schema}.demo_orders`

  return {
    products: sql<Product>`select sku, name from ${products} order by name`,

    placeOrder: (sku: string, quantity: number) =>
      Effect.map(
        sql<{ readonly id: number }>`
          insert into ${orders} (sku, quantity, cents)
          select sku, ${quantity}::integer, cents * ${quantity}::integer from ${products} where sku = ${sku} returning id`,
        (rows) => Db.only(rows).id
      ),

    order: (id: number) =>
      Effect.flatMap(
        sql<Order>`
          select id, sku, name as product, quantity, o.cents from ${orders} o join ${products} using (sku)
          where id = ${id}`,
        ([order]) => (order ? Effect.succeed(order) : new UnknownOrder({ message: `There is no order ${id}` }))
      ),

    /** Safe to repeat, also once the order has been shipped. */
    markPaid: (id: number) =>
      Effect.asVoid(sql`update ${orders} set status = 'paid' where id = ${id} and status = 'placed'`),

    markShipped: (id: number) => Effect.asVoid(sql`update ${orders} set status = 'shipped' where id = ${id}`),

    salesOf: (sku: string) =>
      Effect.map(
        sql<Sales>`
          select coalesce(sum(quantity), 0)::integer as units, coalesce(sum(cents), 0)::integer as cents
          from ${orders} where sku = ${sku} and status = 'shipped'`,
        Db.only
      ),

    /** Deletes all but the newest orders, and gives how many went. */
    keepOrders: (count: number) =>
      Effect.map(
        sql`delete from ${orders} where id in (select id from ${orders} order by id desc offset ${count}) returning id`,
        (rows) => rows.length
      )
  }
})

/** The shop's data. */
export class Shop extends Context.Service<Shop, Effect.Success<typeof make>>()("spoor/demo/Shop") {
  static readonly layer: Layer.Layer<Shop, never, SqlClient | Spoor> = Layer.effect(Shop, make)
}

import { Schema } from "effect"
import type { Sql } from "./database.ts"
import type { Outbox } from "./outbox.ts"

const Name = Schema.String.check(
  Schema.isPattern(/^[\w-]{1,200}$/, { expected: "1 to 200 letters, digits, _ or -" }),
)

export const NewOrder = Schema.Struct({
  /** The client's own name for the order. No two orders share one. */
  reference: Name,
  lines: Schema.Array(
    Schema.Struct({
      product: Name,
      quantity: Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 1000 })),
    }),
  ).check(Schema.isMinLength(1), Schema.isMaxLength(100)),
})

export type NewOrder = typeof NewOrder.Type
export type Order = NewOrder & { readonly id: number }

export class UnknownProduct extends Error {}

const selectOrders = `
  select id, reference, (
    select coalesce(json_agg(json_build_object('product', product, 'quantity', quantity)), '[]')
    from order_lines where order_id = id) as lines
  from orders`

/** It is made once. Each call of `sql` gives the transaction of the request that is calling. */
export class OrderRepository {
  readonly #sql: () => Sql
  readonly #outbox: Outbox

  constructor(sql: () => Sql, outbox: Outbox) {
    this.#sql = sql
    this.#outbox = outbox
  }

  async create({ reference, lines }: NewOrder): Promise<Order> {
    // Duplicates take turns. Otherwise each commit would wait for the other's row, in a deadlock.
    await this.#sql().query("select pg_advisory_xact_lock(2, hashtext($1))", [reference])
    const insert = "insert into orders (reference) values ($1) returning id"
    const { id } = (await this.#sql().query<{ id: number }>(insert, [reference])).rows[0]!
    for (const { product, quantity } of lines) {
      const { rows } = await this.#sql().query(
        "insert into order_lines select $1, name, $3 from products where name = $2 returning 1",
        [id, product, quantity],
      )
      // The throw rolls back the rows that are written so far.
      if (rows.length === 0) throw new UnknownProduct(`There is no product "${product}"`)
    }
    const order = { id, reference, lines }
    await this.#outbox.enqueue(order)
    return order
  }

  async find(id: number): Promise<Order | undefined> {
    return (await this.#sql().query<Order>(`${selectOrders} where id = $1`, [id])).rows[0]
  }

  /** Every order, a page at a time. */
  async *pages(): AsyncGenerator<Order[]> {
    const nextPage = `${selectOrders} where id > $1 order by id limit 500`
    for (let after = 0; ;) {
      const { rows } = await this.#sql().query<Order>(nextPage, [after])
      if (rows.length === 0) return
      yield rows
      after = rows.at(-1)!.id
    }
  }
}

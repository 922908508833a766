// A message is stored by the transaction that it tells of, and sent once that has committed.
import type { Sql } from "./database.ts"

export interface Entry {
  readonly id: number
  readonly message: unknown
}

const claimDue = `
  update outbox set due = now() + interval '10 seconds'
  where id in (select id from outbox where due <= now() order by id limit 50 for update skip locked)
  returning id, message`

export class Outbox {
  readonly #sql: () => Sql

  constructor(sql: () => Sql) {
    this.#sql = sql
  }

  async enqueue(message: unknown): Promise<void> {
    await this.#sql().query("insert into outbox (message) values ($1)", [JSON.stringify(message)])
  }

  /** Other instances pass over what is claimed. If it is still there after 10 s, it is due again. */
  async claim(): Promise<Entry[]> {
    return (await this.#sql().query<Entry>(claimDue)).rows
  }

  async remove(ids: number[]): Promise<void> {
    await this.#sql().query("delete from outbox where id = any($1)", [ids])
  }
}

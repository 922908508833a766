import { Bakery, Cake } from "fresh-bakery"
import { type LeaseDatabase, transaction } from "./database.ts"

const statements = [
  // Instances that start together take turns.
  "select pg_advisory_xact_lock(1)",
  "create table if not exists products (name text primary key)",
  "insert into products values ('baguette'), ('brioche'), ('croissant') on conflict do nothing",
  `create table if not exists orders (
     id integer primary key generated always as identity,
     reference text not null unique deferrable initially deferred)`,
  `create table if not exists order_lines (
     order_id integer not null references orders,
     product text not null references products,
     quantity integer not null)`,
  // Even with "if not exists", it would lock out the writes of an instance that is serving.
  `do $$ begin
     if to_regclass('order_lines_by_order') is null then
       create index order_lines_by_order on order_lines (order_id);
     end if;
   end $$`,
  `create table if not exists outbox (
     id integer primary key generated always as identity,
     message json not null,
     due timestamptz not null default now())`,
]

class Migration extends Bakery {
  database = Cake.param<LeaseDatabase>()
  sql = Cake.resource(transaction, Cake(this.database).value)
}

export function migrate(database: LeaseDatabase): Promise<void> {
  return Migration.use({ database }, async ({ sql }) => {
    for (const statement of statements) await sql.query(statement)
  })
}

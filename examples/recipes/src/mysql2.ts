import { Bakery, Cake, type Resource } from "fresh-bakery"
import { type Connection, createPool, type Pool } from "mysql2/promise"
import { Settings } from "./settings.ts"

async function* transaction(pool: Pool): Resource<Connection> {
  const connection = await pool.getConnection()
  try {
    await connection.beginTransaction()
    const failure = yield connection
    await (failure ? connection.rollback() : connection.commit())
  } catch (error) {
    // It may still be in the transaction, so no other request may get it.
    connection.destroy()
    throw error
  }
  connection.release()
}

export class App extends Settings {
  pool = Cake((url) => createPool(url), this.url)
  sql = Cake.ambient<Connection>({ default: this.pool })
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  tx = Cake.provide(this.app.sql, Cake.resource(transaction, this.app.pool))
}

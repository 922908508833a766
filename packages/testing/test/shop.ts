import { Bakery, Cake } from "fresh-bakery"

export function shop() {
  const log: string[] = []
  class Db {
    rows: string[] = []
    constructor(readonly name: string) {
      log.push(`+${name}`)
    }
    [Symbol.dispose]() {
      log.push(`-${this.name}`)
    }
  }
  class Auth extends Bakery {
    db = Cake.param<Db>()
    token = Cake(() => (log.push("token"), "real"))
    header = Cake((token, db) => `${token}@${db.name}`, this.token, this.db)
  }
  class App extends Bakery {
    dsn = Cake.param<string>()
    db = Cake(Db, this.dsn)
    users = Cake((db) => ({ db }), this.db)
    report = Cake((users) => `users of ${users.db.name}`, this.users)
    auth = Cake(Auth, { db: this.db })
  }
  return { log, Db, App }
}

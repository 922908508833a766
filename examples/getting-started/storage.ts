import { PGlite } from "@electric-sql/pglite"
import { Bakery, Cake, handMade } from "fresh-bakery"

export class Storage extends Bakery {
  folder = Cake.param<string>()
  db = handMade(Cake(PGlite, { dataDir: this.folder }), {
    start: (db) => db.exec("create table if not exists notes (text text)"),
    check: (db) => db.query("select 1"),
    release: (db) => db.close(),
  })
}

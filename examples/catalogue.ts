import { Bakery, Cake } from "fresh-bakery"

interface Settings {
  database: { dsn: string; poolSize: number }
  pageSize: number
}

async function loadSettings(): Promise<Settings> {
  return { database: { dsn: "memory://catalogue", poolSize: 4 }, pageSize: 2 }
}

class Database {
  readonly rows = ["baguette", "brioche", "croissant"]

  constructor(dsn: string, { max }: { max: number }) {
    console.log(`connected to ${dsn}, with up to ${max} connections`)
  }

  [Symbol.dispose](): void {
    console.log("disconnected")
  }
}

class Manager {
  readonly firstPage: string[]

  constructor(database: Database, pageSize: number) {
    this.firstPage = database.rows.slice(0, pageSize)
  }
}

/** Each part gets just the pieces of the settings that it needs. */
export class Catalogue extends Bakery {
  settings = Cake(loadSettings)
  database = Cake(Database, this.settings.database.dsn, { max: this.settings.database.poolSize })
  manager = Cake(Manager, this.database, this.settings.pageSize)
}

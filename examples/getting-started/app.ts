import { Bakery, Cake } from "fresh-bakery"
import { Mail } from "./mail.ts"
import { Storage } from "./storage.ts"

function readSettings() {
  const { PORT = "3000", DATA = "memory://" } = process.env
  if (!/^\d+$/.test(PORT)) throw new Error("PORT is not a number")
  return { port: Number(PORT), folder: DATA }
}

export class App extends Bakery {
  settings = Cake(readSettings)
  storage = Cake(Storage, { folder: this.settings.folder })
  mail = Cake(Mail)
}

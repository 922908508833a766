import { Bakery, Cake } from "fresh-bakery"
import { Settings, SettingsLive, Stock, StockLive, Till, TillLive } from "./services.ts"

class Shop extends Bakery {
  settings = Cake.service(Settings, SettingsLive)
  stock = Cake.service(Stock, StockLive)
  till = Cake.service(Till, TillLive)
}

export const layer = Shop.layer()

/** A swap is an input. */
export const withStock = (stock: Map<string, number>) => Shop.layer({ stock })

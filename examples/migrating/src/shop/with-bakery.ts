import { Bakery, Cake, handMade } from "fresh-bakery"
import { Cart, type Channel, Consumer, Db, Email, type OpenShop, Receipt } from "./services.ts"

export const openShop: OpenShop = async ({ consumes, plugins }, fakeDb) => {
  class Shop extends Bakery {
    db = handMade(Cake(Db), { release: (db) => db.close() })
    receipt = Cake.factory(Cake(Receipt, this.db))
    consumer = Cake.select(Cake(consumes), { true: Cake(Consumer, this.db), false: Cake(null) })
    channels = Cake.many<Channel>(Cake(Email), ...plugins.map((Plugin) => Cake(Plugin)))
  }
  class PerRequest extends Bakery {
    shop = Cake.parent(Shop)
    user = Cake.param<string>()
    cart = Cake(Cart, this.shop.db, this.user)
  }
  const shop = await Shop.openIsolated(fakeDb ? { db: fakeDb } : {})

  return {
    db: shop.db,
    channels: shop.channels,
    async receipt() {
      await using product = await shop.receipt()
      return product.value
    },
    cart: (user) => PerRequest.use({ shop, user }, ({ cart }) => cart),
    close: () => shop.close(),
  }
}

import "reflect-metadata"
import {
  container as root,
  instanceCachingFactory,
  instancePerContainerCachingFactory,
} from "tsyringe"
import { Cart, type Channel, Consumer, Db, Email, type OpenShop, Receipt } from "./services.ts"

export const openShop: OpenShop = async ({ consumes, plugins }, fakeDb) => {
  const container = root.createChildContainer()
  container.register(Db, { useFactory: instanceCachingFactory(() => new Db()) })
  container.register(Receipt, { useFactory: (c) => new Receipt(c.resolve(Db)) })
  const cart = instancePerContainerCachingFactory((c) => new Cart(c.resolve(Db), c.resolve("user")))
  container.register(Cart, { useFactory: cart })
  for (const each of [Email, ...plugins]) container.register<Channel>("channel", { useClass: each })
  if (fakeDb) container.registerInstance(Db, fakeDb)
  const consumer = consumes ? new Consumer(container.resolve(Db)) : undefined

  return {
    db: container.resolve(Db),
    channels: container.resolveAll<Channel>("channel"),
    receipt: async () => container.resolve(Receipt),
    cart: async (user) =>
      container.createChildContainer().registerInstance("user", user).resolve(Cart),
    // The container does not dispose what a factory has made.
    async close() {
      consumer?.[Symbol.dispose]()
      if (!fakeDb) container.resolve(Db).close()
    },
  }
}

import { asClass, asFunction, asValue, createContainer } from "awilix"
import { Cart, Consumer, Db, Email, type OpenShop, Receipt } from "./services.ts"

export const openShop: OpenShop = async ({ consumes, plugins }, fakeDb) => {
  const container = createContainer()
  container.register({
    db: asClass(Db, { lifetime: "SINGLETON", dispose: (db) => db.close() }),
    receipt: asFunction(({ db }) => new Receipt(db)).transient(),
    cart: asFunction(({ db, user }) => new Cart(db, user)).scoped(),
    consumer: asFunction(({ db }) => new Consumer(db))
      .singleton()
      .disposer((consumer) => consumer[Symbol.dispose]()),
    channels: asFunction(() => [Email, ...plugins].map((each) => container.build(each))),
  })
  if (fakeDb) container.register({ db: asValue(fakeDb) })
  if (consumes) container.resolve("consumer")

  return {
    db: container.resolve("db"),
    channels: container.resolve("channels"),
    receipt: async () => container.resolve("receipt"),
    cart: async (user) => container.createScope().register("user", asValue(user)).resolve("cart"),
    close: () => container.dispose(),
  }
}

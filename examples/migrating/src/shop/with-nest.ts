import "reflect-metadata"
import { type Provider, Scope } from "@nestjs/common"
import { ContextIdFactory, REQUEST } from "@nestjs/core"
import { Test } from "@nestjs/testing"
import { Cart, type Channel, Consumer, Db, Email, type OpenShop, Receipt } from "./services.ts"

class NestDb extends Db {
  onModuleDestroy = () => this.close()
}

class NestConsumer extends Consumer {
  onModuleDestroy = () => this[Symbol.dispose]()
}

export const openShop: OpenShop = async ({ consumes, plugins }, fakeDb) => {
  const channels = [Email, ...plugins]
  const providers: Provider[] = [
    { provide: Db, useClass: NestDb },
    { provide: Receipt, scope: Scope.TRANSIENT, inject: [Db], useFactory: (db) => new Receipt(db) },
    { provide: Cart, inject: [Db, REQUEST], useFactory: (db, { user }) => new Cart(db, user) },
    { provide: "channels", inject: channels, useFactory: (...all) => all },
    ...channels,
  ]
  if (consumes) {
    providers.push({ provide: Consumer, inject: [Db], useFactory: (db) => new NestConsumer(db) })
  }
  const builder = Test.createTestingModule({ providers })
  if (fakeDb) builder.overrideProvider(Db).useValue(fakeDb)
  const app = await builder.compile()

  return {
    db: app.get(Db),
    channels: app.get<Channel[]>("channels"),
    receipt: () => app.resolve(Receipt),
    cart(user) {
      const request = ContextIdFactory.create()
      app.registerRequestByContextId({ user }, request)
      return app.resolve(Cart, request)
    },
    close: () => app.close(),
  }
}

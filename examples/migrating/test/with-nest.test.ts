import "reflect-metadata"
import { type DynamicModule, Module } from "@nestjs/common"
import { NestFactory } from "@nestjs/core"
import { type Baked, Bakery, Cake, handMade } from "fresh-bakery"
import { expect, test } from "vitest"
import { Db, Receipt } from "../src/shop/services.ts"

class Storage extends Bakery {
  db = handMade(Cake(Db), { release: (db) => db.close() })
}

/** The application's own module. It asks for a `Db`, and does not know who provides that. */
function appModule(onDestroy = (_: Db) => {}) {
  const useFactory = (db: Db) =>
    Object.assign(new Receipt(db), { onModuleDestroy: () => onDestroy(db) })
  @Module({ providers: [{ provide: Receipt, inject: [Db], useFactory }] })
  class AppModule {}
  return AppModule
}

test("a bakery beneath Nest opens before Nest starts, and closes after Nest has stopped", async () => {
  const wasOpen: boolean[] = []
  const AppModule = appModule((db) => wasOpen.push(db.isOpen))

  function startNest(storage: Baked<Storage>) {
    const providers = [{ provide: Db, useValue: storage.db }]
    const root: DynamicModule = { module: AppModule, global: true, providers, exports: [Db] }
    return NestFactory.createApplicationContext(root, { abortOnError: false, logger: false })
  }

  class Service extends Bakery {
    storage = Cake(Storage)
    nest = handMade(Cake(startNest, this.storage), { release: (nest) => nest.close() })
  }

  const db = await Service.use({}, ({ nest }) => nest.get(Receipt).db)
  expect([wasOpen, db.isOpen]).toEqual([[true], false])
})

test("a bakery beside Nest is opened and closed by a module", async () => {
  @Module({
    providers: [
      { provide: Storage, useFactory: () => Storage.open() },
      { provide: Db, inject: [Storage], useFactory: ({ db }: Baked<Storage>) => db },
    ],
    exports: [Db],
  })
  class StorageModule {
    onApplicationShutdown() {
      return Storage.close()
    }
  }

  const wasOpen: boolean[] = []
  const root = { module: appModule((db) => wasOpen.push(db.isOpen)), imports: [StorageModule] }
  const nest = await NestFactory.createApplicationContext(root, {
    abortOnError: false,
    logger: false,
  })
  const { db } = nest.get(Receipt)
  await nest.close()
  expect([wasOpen, db.isOpen]).toEqual([[true], false])

  const broken = {
    provide: "broken",
    inject: [Db],
    useFactory: () => Promise.reject(new Error("no")),
  }
  const failing = NestFactory.createApplicationContext(
    { ...root, providers: [broken] },
    { abortOnError: false, logger: false },
  )
  await expect(failing).rejects.toThrow("no")
  expect(Storage.current().db.isOpen).toBe(true)
  await Storage.close()
})

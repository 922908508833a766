// NestJS catches a handler's throw itself, so the adapter beneath it sees only the status.
import "reflect-metadata"
import { requestBakery } from "@fresh-bakery/web/express"
import { ConflictException, Controller, Get, Module } from "@nestjs/common"
import { NestFactory } from "@nestjs/core"
import { Bakery, Cake } from "fresh-bakery"

const log = []

class PerRequest extends Bakery {
  tx = Cake.resource(function* () {
    log.push((yield) ? "rollback" : "commit")
  })
}

class Orders {
  add() {
    throw new ConflictException()
  }
}
Get()(Orders.prototype, "add", Object.getOwnPropertyDescriptor(Orders.prototype, "add"))
Controller()(Orders)

class Root {}
Module({ controllers: [Orders] })(Root)

for (const options of [{}, { isFailure: (status) => status >= 400 }]) {
  const app = await NestFactory.create(Root, { logger: false })
  await app.use(requestBakery(PerRequest, undefined, options)).listen(0, "127.0.0.1")
  log.push((await fetch(await app.getUrl())).status)
  await app.close()
}
console.log(log.join(" "))

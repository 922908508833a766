import { Schedule } from "effect"
import { Bakery, Cake, handMade } from "fresh-bakery"
import type { Logger } from "pino"
import { createAdminRoutes } from "./admin.ts"
import { relay } from "./relay.ts"
import { createRoutes } from "./routes.ts"
import { listen } from "./server.ts"
import { settings } from "./settings.ts"
import { Storage } from "./storage.ts"

/** It closes in reverse: the server stops first, and the storage after its last request. */
export class OrdersService extends Bakery {
  logger = Cake.param<Logger>()
  settings = Cake(settings)
  storage = Cake(Storage, {
    logger: this.logger,
    driver: this.settings.driver,
    url: this.settings.databaseUrl,
    passwordFile: this.settings.passwordFile,
  })
  outbox = handMade(
    Cake.task(relay, this.storage, this.settings.webhookUrl, Cake.stop),
    // It outlasts a database or a webhook that is down.
    { retry: Schedule.spaced("1 second") },
  )
  admin = Cake(createAdminRoutes, this.settings.adminPassword, Cake.self)
  routes = Cake(createRoutes, this.storage, this.admin, this.logger, Cake.self)
  url = Cake.resource(listen, this.routes, this.settings, this.logger)
}

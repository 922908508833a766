import { randomUUID } from "node:crypto"
import { Bakery, Cake } from "fresh-bakery"
import { type Logger, pino } from "pino"

function createLogger(requestId: () => string | undefined): Logger {
  return pino({ mixin: () => ({ requestId: requestId() }) })
}

export class App extends Bakery {
  requestId = Cake.ambient<string | undefined>({ default: undefined, outlives: true })
  logger = Cake(createLogger, this.requestId)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  id = Cake.provide(this.app.requestId, Cake(randomUUID))
}

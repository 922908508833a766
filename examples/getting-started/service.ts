import { type Baked, Bakery, Cake, health, type Self } from "fresh-bakery"
import { App } from "./app.ts"
import { sendDigests } from "./digest.ts"
import { listen } from "./listen.ts"
import { routes } from "./routes.ts"

function routesWithProbe(app: Baked<App>, self: Self) {
  return routes(app).get("/health", async (c) => {
    const report = await health(self)
    return c.json(report, report.ok ? 200 : 503)
  })
}

export class Service extends Bakery {
  app = Cake(App)
  interval = Cake.param({ default: 3_600_000 })
  digests = Cake.task(sendDigests, this.app, this.interval, Cake.stop)
  routes = Cake(routesWithProbe, this.app, Cake.self)
  url = Cake.resource(listen, this.routes, this.app.settings.port)
  banner = Cake((url) => console.log("listening on", url), this.url)
}

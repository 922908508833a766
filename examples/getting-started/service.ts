import { Bakery, Cake, health, type Self } from "fresh-bakery"
import { App } from "./app.ts"
import { listen } from "./listen.ts"
import { routes } from "./routes.ts"

const probe = (self: Self) => async () => {
  const report = await health(self)
  return Response.json(report, { status: report.ok ? 200 : 503 })
}

export class Service extends Bakery {
  app = Cake(App)
  routes = Cake((app, self) => routes(app).get("/health", probe(self)), this.app, Cake.self)
  url = Cake.resource(listen, this.routes, this.app.settings.port)
  banner = Cake((url) => console.log("listening on", url), this.url)
}

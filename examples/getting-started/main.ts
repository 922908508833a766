import { Bakery, Cake, health } from "fresh-bakery"
import { run } from "fresh-bakery/node"
import { App } from "./app.ts"
import { listen } from "./listen.ts"
import { routes } from "./routes.ts"

async function probe(): Promise<Response> {
  const report = await health(Service)
  return Response.json(report, { status: report.ok ? 200 : 503 })
}

class Service extends Bakery {
  app = Cake(App)
  routes = Cake((app) => routes(app).get("/health", probe), this.app)
  url = Cake.resource(listen, this.routes, this.app.settings.port)
  banner = Cake((url) => console.log("listening on", url), this.url)
}

await run(Service, {}, { drain: 5000, closeWithin: 20_000 })

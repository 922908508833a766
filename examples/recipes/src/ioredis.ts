import { Bakery, Cake, handMade } from "fresh-bakery"
import { Redis } from "ioredis"

export class App extends Bakery {
  url = Cake.param<string>()
  redis = handMade(Cake(Redis, this.url, { lazyConnect: true, commandTimeout: 5000 }), {
    start: (redis) => redis.on("error", console.error).connect(),
    check: (redis) => redis.ping(),
    release: (redis) => (redis.status === "ready" ? redis.quit() : redis.disconnect()),
  })
}

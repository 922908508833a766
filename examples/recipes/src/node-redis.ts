import { Bakery, Cake, handMade } from "fresh-bakery"
import { createClient } from "redis"

export class App extends Bakery {
  url = Cake.param<string>()
  redis = handMade(Cake(createClient, { url: this.url }), {
    start: (redis) => redis.on("error", console.error).connect(),
    check: (redis) => redis.ping(),
    release: (redis) => (redis.isReady ? redis.close() : redis.destroy()),
    timeout: 5000,
  })
}

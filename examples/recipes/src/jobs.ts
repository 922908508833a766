import { type Processor, Worker } from "bullmq"
import { type Baked, Bakery, Cake, handMade } from "fresh-bakery"
import { App, PerRequest } from "./singletons.ts"

export interface Basket {
  items: string[]
}

function placeOrders(app: Baked<App>): Processor<Basket> {
  return (job) =>
    PerRequest.use({ app }, async () => {
      for (const item of job.data.items) await app.orders.add(item)
    })
}

export class Service extends Bakery {
  redisUrl = Cake.param<string>()
  queue = Cake.param({ default: "baskets" })
  app = Cake(App)
  options = Cake({ connection: { url: this.redisUrl }, concurrency: 5 })
  worker = handMade(Cake(Worker<Basket>, this.queue, Cake(placeOrders, this.app), this.options), {
    release: (worker) => worker.close(),
  })
}

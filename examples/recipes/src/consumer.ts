import { once } from "node:events"
import type { RequestListener } from "node:http"
import { Bakery, Cake } from "fresh-bakery"
import type { Redis } from "ioredis"
import { Web } from "./http.ts"
import { App } from "./ioredis.ts"

async function consume(subscriber: Redis, redis: Redis, stop: AbortSignal): Promise<void> {
  let saved: Promise<unknown> = Promise.resolve()
  subscriber.on("message", (_, order) => {
    saved = saved.then(() => redis.rpush("saved", order))
  })
  if (!stop.aborted) await once(stop, "abort")
  // Redis answers this after every message that was published before it.
  await subscriber.unsubscribe()
  await saved
}

function accept(redis: Redis): RequestListener {
  return (request, response) => {
    redis.publish("orders", request.url!).then(
      () => response.writeHead(202).end(),
      () => response.writeHead(503).end(),
    )
  }
}

export class Service extends Bakery {
  url = Cake.param<string>()
  port = Cake.param({ default: 8080 })
  store = Cake(App, { url: this.url })
  inbox = Cake(App, { url: this.url })
  subscription = Cake((subscriber) => subscriber.subscribe("orders"), this.inbox.redis)
  consumer = Cake.task(consume, this.inbox.redis, this.store.redis, Cake.stop)
  web = Cake(Web, { handler: Cake(accept, this.store.redis), port: this.port })
}

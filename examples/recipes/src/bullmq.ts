import { type Processor, Queue, Worker } from "bullmq"
import { Bakery, Cake, handMade } from "fresh-bakery"

export interface Mail {
  to: string
}

export class App extends Bakery {
  url = Cake.param<string>()
  name = Cake.param({ default: "mail" })
  send = Cake.param<Processor<Mail>>()
  options = Cake({ connection: { url: this.url } })
  queue = handMade(Cake(Queue<Mail>, this.name, this.options), {
    start: (queue) => queue.waitUntilReady(),
    release: (queue) => queue.close(),
    timeout: 5000,
  })
  worker = handMade(Cake(Worker<Mail>, this.name, this.send, this.options), {
    release: (worker) => worker.close(),
  })
}

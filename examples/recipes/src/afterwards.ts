import { AsyncResource } from "node:async_hooks"
import type { ServerResponse } from "node:http"
import { finished } from "node:stream"
import { type Baked, Bakery, Cake, type Resource } from "fresh-bakery"
import { transaction } from "./pg.ts"
import { App } from "./singletons.ts"

type Job = () => unknown

async function* jobsAfterCommit(): Resource<(job: Job) => void> {
  const jobs: Job[] = []
  const failure = yield (job) => void jobs.push(job)
  if (failure) return
  // The request has committed, so a job that fails must not turn it into an error.
  for (const job of jobs) await Promise.resolve().then(job).catch(console.error)
}

export class PerRequest extends Bakery {
  app = Cake.parent(App)
  afterCommit = Cake.resource(jobsAfterCommit)
  tx = Cake.provide(this.app.sql, Cake.resource(transaction, this.app.pool))
}

export function afterResponse(scope: Baked<PerRequest>, response: ServerResponse, job: Job): void {
  const { app, afterCommit } = scope
  const start = (): void => void PerRequest.use({ app }, job).catch(console.error)
  // Without `bind`, Node 20 would start the job as late work of the request's scope.
  afterCommit(() => finished(response, AsyncResource.bind(start)))
}

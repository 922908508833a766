import { Console, Effect } from "effect"
import { Catalogue } from "./catalogue.ts"

const BakeryLayer = Catalogue.layer()

const program = Effect.gen(function* () {
  const manager = yield* Catalogue.service("manager")
  yield* Console.log(`first page: ${manager.firstPage.join(", ")}`)
})

await Effect.runPromise(program.pipe(Effect.provide(BakeryLayer)))

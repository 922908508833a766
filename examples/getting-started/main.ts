import { run } from "fresh-bakery/node"
import { Service } from "./service.ts"

await run(Service, {}, { drain: 5000, closeWithin: 20_000 })

// What `npm start` runs: each example that ends by itself, in a process of its own.
import { execFileSync } from "node:child_process"
import { join } from "node:path"

const examples = {
  "working-hours.ts": "Working hours",
  "file.ts": "A file that is entered, written and closed",
  "with-promises.ts": "Settings, a database and a manager",
  "with-effect.ts": "The same bakery as an Effect Layer",
  "three-bakeries.ts": "An application that nests two bakeries",
  "mix.ts": "Three bakeries, mixed",
  "orders/demo.ts": "An HTTP service on PostgreSQL",
  "holds/demo.ts": "An HTTP service that is all Effect",
}

for (const [file, title] of Object.entries(examples)) {
  console.log(`\n== ${title} (examples/${file})`)
  execFileSync(process.execPath, [join(import.meta.dirname, file)], { stdio: "inherit" })
}

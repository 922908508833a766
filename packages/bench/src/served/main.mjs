// Measures only the served requests, of the frameworks that are named or else of all of them.
import { measureServed, printServed } from "./measure.mjs"

const names = process.argv.slice(2)
printServed(await measureServed(false, names.length > 0 ? names : undefined))

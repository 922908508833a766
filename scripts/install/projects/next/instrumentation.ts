import { app } from "./bakery"
import { singletons } from "./context"

// Next.js bundles this file, the page and the route apart, each with its own copy of the class.
export async function register() {
  await app()
  await singletons()
}

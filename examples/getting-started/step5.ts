import { bake, Cake } from "fresh-bakery"
import { listen } from "./listen.ts"

await using url = await bake(Cake.resource(listen, { fetch: () => new Response("up") }, 0))
console.log(await (await fetch(url.value)).text()) // prints: up

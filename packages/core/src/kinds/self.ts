import { constructorOf } from "../declare/cake-proxy.ts"
import { defineKind } from "../kit/kind.ts"

const self = defineKind({
  label: "value",
  isPerUse: true,
  describe: () => "Cake.self",
  acquire: (cake) => cake.keep(cake.opening.outermost.self),
})

export const selfCake: never = constructorOf(self)()

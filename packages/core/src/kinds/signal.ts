import { constructorOf } from "../declare/cake-proxy.ts"
import { defineKind } from "../kit/kind.ts"

const signal = defineKind({
  label: "value",
  isPerUse: true,
  acquire: (cake) => cake.keep(cake.opening.stop.signal),
})

export const signalCake: never = constructorOf(signal)()

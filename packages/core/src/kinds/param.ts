import { constructorOf } from "../declare/cake-proxy.ts"
import { defineKind, neverBaked } from "./kind.ts"

const param = defineKind({
  label: "param",
  input: "required",
  describe: () => "Cake.param()",
  check: (_, isField) =>
    !isField && "uses a Cake.param() that has no name. Declare it as a field of its own.",
  acquire: neverBaked,
})

export const paramCake = constructorOf(param)

import { cakeOf, constructorOf } from "../declare/cake-proxy.ts"
import { copyOf, defineKind, settle } from "../kit/kind.ts"
import { declareList } from "./many.ts"
import { onlyAnInput } from "./nested.ts"

type Wrapper = (real: unknown) => unknown

/** An input whose ingredient is the cake that it replaces. */
const wrap = defineKind<Wrapper>({
  label: "recipe",
  wraps: true,
  declare: declareList,
  mayRunEffect: () => true,
  check: ({ ingredients }) => ingredients.length === 0 && onlyAnInput("wrap"),
  // The old cake is copied, because the original's identity now stands for the wrapper.
  override: (wrapper, old) => copyOf(wrapper, [cakeOf(copyOf(old))]),
  acquire: (cake) =>
    settle(cake, Reflect.apply(cake.source, undefined, cake.args()), (value) => cake.borrow(value)),
})

export const wrapCake = constructorOf(wrap)

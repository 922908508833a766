import { cakeOf, constructorOf } from "../declare/cake-proxy.ts"
import { copyOf, defineKind, settle } from "../kit/kind.ts"
import { declareList } from "./many.ts"
import { onlyAnInput } from "./nested.ts"

type Wrapper = (real: unknown) => unknown

/** An input that gets the cake which it replaces as its ingredient. */
const wrap = defineKind<Wrapper>({
  label: "recipe",
  wraps: true,
  declare: declareList,
  mayRunEffect: () => true,
  check: ({ ingredients }) => ingredients.length === 0 && onlyAnInput("wrap"),
  // A copy, because the original itself now stands for the wrapper.
  override: (wrapper, old) => copyOf(wrapper, [cakeOf(copyOf(old))]),
  acquire: (cake) =>
    settle(cake, Reflect.apply(cake.source, undefined, cake.args()), (value) => cake.borrow(value)),
})

export const wrapCake = constructorOf(wrap)

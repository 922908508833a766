export type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown)

const converters = new Set<unknown>([Number, String, Boolean, BigInt, Symbol])
const verdicts = new WeakMap<Callable, boolean>()

/** Calls a function, or constructs a class: whichever its type says. */
export function callOrNew(recipe: Callable, args: unknown[]): unknown {
  if (isConstructor(recipe)) return new recipe(...args)
  try {
    return recipe(...args)
  } catch (error) {
    if (refusedForLackOfNew(recipe, error)) return new recipe(...args)
    throw error
  }
}

/** Nothing tells a bound class from a bound function, except that the engine refuses to call it. */
function refusedForLackOfNew(recipe: Callable, error: unknown): boolean {
  return (
    error instanceof TypeError &&
    /constructor.*['|]new['|]/i.test(error.message) &&
    recipe.name.startsWith("bound ")
  )
}

export function isConstructor(recipe: Callable): boolean {
  if (recipe.prototype === undefined) return false
  let verdict = verdicts.get(recipe)
  if (verdict === undefined) {
    // A test mock can do both, and may be given another implementation later.
    const { getMockImplementation } = recipe as { getMockImplementation?: unknown }
    if (typeof getMockImplementation === "function") {
      const implementation: unknown = getMockImplementation.call(recipe)
      return typeof implementation === "function" && isConstructor(implementation as Callable)
    }
    verdicts.set(recipe, (verdict = looksLikeClass(recipe)))
  }
  return verdict
}

function looksLikeClass(recipe: Callable): boolean {
  const prototype = Object.getOwnPropertyDescriptor(recipe, "prototype")
  if (prototype?.writable === false) return !converters.has(recipe)
  // What is left was written with `function`. ES5 constructors give themselves away by their
  // methods, by what they inherit, or by a capital letter and the use of `this`.
  if (!prototype?.value || Symbol.toStringTag in recipe) return false
  const inherited = Object.getPrototypeOf(prototype.value) as object | null
  return (
    Reflect.ownKeys(prototype.value as object).some((key) => key !== "constructor") ||
    (inherited !== null && Object.getPrototypeOf(inherited) !== null) ||
    (/^[A-Z]/.test(recipe.name) && usesThis(recipe))
  )
}

export function usesThis(method: Callable): boolean {
  return /\b(this|super)\b|\[native code]/.test(Function.prototype.toString.call(method))
}

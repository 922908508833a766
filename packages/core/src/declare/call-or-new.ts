import { nameOfFunction, peek } from "./probe.ts"
import { isObject } from "./values.ts"

export type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown)

/**
 * A `likely class` is a function that only looks like a class by its capital letter and its use of
 * `this`.
 */
type Verdict = "class" | "likely class" | "function"

const converters = new Set<unknown>([Number, String, Boolean, BigInt, Symbol])
const verdicts = new WeakMap<Callable, Verdict>()

/** Calls a function or constructs a class, depending on which of the two the recipe seems to be. */
export function callOrNew(recipe: Callable, args: unknown[]): unknown {
  const verdict = verdictOn(recipe)
  if (verdict === "class") return new recipe(...args)
  if (verdict === "likely class") return callAsConstructor(recipe, args)
  try {
    return recipe(...args)
  } catch (error) {
    if (refusedForLackOfNew(recipe, error)) return new recipe(...args)
    throw error
  }
}

/**
 * Works like `new`, except that it keeps a primitive result, which shows that the recipe was a
 * plain function.
 */
function callAsConstructor(recipe: Callable, args: unknown[]): unknown {
  const instance: unknown = Object.create(peek(recipe, "prototype") as object)
  const result = Reflect.apply(recipe, instance, args)
  return result === undefined ? instance : result
}

/**
 * A bound class looks like a bound function. The only difference is that JavaScript refuses to call
 * it.
 */
function refusedForLackOfNew(recipe: Callable, error: unknown): boolean {
  return (
    error instanceof TypeError &&
    /constructor.*['|]new['|]/i.test(error.message) &&
    nameOfFunction(recipe).startsWith("bound ")
  )
}

export function isConstructor(recipe: Callable): boolean {
  return verdictOn(recipe) !== "function"
}

function verdictOn(recipe: Callable): Verdict {
  let verdict = verdicts.get(recipe)
  if (verdict === undefined) {
    if (!Object.hasOwn(recipe, "prototype")) return "function"
    // A test mock can be called or constructed, and may get another implementation later, so its
    // verdict is not kept.
    const getImplementation = peek(recipe, "getMockImplementation")
    if (typeof getImplementation === "function") {
      const implementation: unknown = Reflect.apply(getImplementation, recipe, [])
      const isClass = typeof implementation === "function" && isConstructor(implementation as never)
      return isClass ? "class" : "function"
    }
    verdicts.set(recipe, (verdict = judge(recipe)))
  }
  return verdict
}

function judge(recipe: Callable): Verdict {
  const prototype = Object.getOwnPropertyDescriptor(recipe, "prototype")
  if (prototype?.writable === false) return converters.has(recipe) ? "function" : "class"
  // Any recipe that is left was written with `function`. An ES5 constructor can be recognised by
  // its methods, by what it inherits, or by a capital letter and the use of `this`.
  if (!prototype?.value || Symbol.toStringTag in recipe) return "function"
  const inherited = Object.getPrototypeOf(prototype.value) as object | null
  if (Reflect.ownKeys(prototype.value as object).some((key) => key !== "constructor"))
    return "class"
  if (inherited !== null && Object.getPrototypeOf(inherited) !== null) return "class"
  if (!/^[A-Z]/.test(nameOfFunction(recipe))) return "function"
  const code = sourceOf(recipe).replace(prose, "")
  if (!/(?<![\w$]|[^.]\.)this\b|\[native code]/.test(code)) return "function"
  return /new\.target|\[native code]/.test(code) ? "class" : "likely class"
}

/**
 * Matches the parts of a source that are not code: comments, strings, plain templates and regular
 * expressions.
 */
const prose =
  /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1)[^\\\n])*\1|`(?:\\[^]|\$(?!\{)|[^`$\\])*`|(?<=[=(,:!&|?]\s*)\/(?:\\.|[^\\/\n])+\//g

/**
 * Whether a method may use `this`. A comment can make it answer yes wrongly, but it never misses a
 * use.
 */
export function mayUseThis(method: Callable): boolean {
  return /\b(this|super)\b|\[native code]/.test(sourceOf(method))
}

/** Whether a method has thrown this error because it was called without its object. */
export function failedForLackOfThis(method: Callable, error: unknown): boolean {
  if (!isObject(error) || peek(error, "name") !== "TypeError") return false
  if (isConstructor(method) || nameOfFunction(method).startsWith("bound ")) return false
  const message = String(peek(error, "message"))
  const code = sourceOf(method).replace(prose, "")
  if (code.includes("[native code]")) return /receiver|invocation|called on/i.test(message)
  const isArrow = /^(async\s*)?(\(|[\w$]+\s*=>)/.test(code)
  if (isArrow || !/\bthis\b/.test(code)) return false
  const member = /of undefined \(\w+ing '(.*)'\)/.exec(message)?.[1]
  return member === undefined ? /\bthis\b|receiver/i.test(message) : code.includes(`this.${member}`)
}

/** Whether a function can take arguments beyond its `length`: by a rest parameter or a default. */
export function hasFurtherParameters(recipe: Callable): boolean {
  const code = sourceOf(recipe).replace(prose, "")
  const start = /^[^(=]*\(/.exec(code)?.[0].length
  if (start === undefined) return false
  if (/\barguments\b/.test(code) && Object.hasOwn(recipe, "prototype")) return true
  for (let at = start, depth = 1; depth > 0 && at < code.length; at++) {
    if ("([{".includes(code[at]!)) depth++
    else if (")]}".includes(code[at]!)) depth--
    else if (depth === 1 && ".=".includes(code[at]!)) return true
  }
  return false
}

function sourceOf(recipe: Callable): string {
  return Function.prototype.toString.call(recipe)
}

import { nameOfFunction, peek } from "./probe.ts"
import { isObject } from "./values.ts"

export type Callable = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown)

/** A `likely class` has only a capital letter and a `this` to show for it. */
type Verdict = "class" | "likely class" | "function"

const converters = new Set<unknown>([Number, String, Boolean, BigInt, Symbol])
const verdicts = new WeakMap<Callable, Verdict>()

/** Calls a function, or constructs a class: whichever its type says. */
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

/** As `new`, except that a primitive result is kept: it shows that the guess was wrong. */
function callAsConstructor(recipe: Callable, args: unknown[]): unknown {
  const instance: unknown = Object.create(peek(recipe, "prototype") as object)
  const result = Reflect.apply(recipe, instance, args)
  return result === undefined ? instance : result
}

/** Nothing tells a bound class from a bound function, except that the engine refuses to call it. */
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
  if (!Object.hasOwn(recipe, "prototype")) return "function"
  let verdict = verdicts.get(recipe)
  if (verdict === undefined) {
    // A test mock can do both, and may be given another implementation later.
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
  // What is left was written with `function`. ES5 constructors give themselves away by their
  // methods, by what they inherit, or by a capital letter and the use of `this`.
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

/** Comments, strings, templates that hold no code, and regular expressions. */
const prose =
  /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\[^]|(?!\1)[^\\\n])*\1|`(?:\\[^]|\$(?!\{)|[^`$\\])*`|(?<=[=(,:!&|?]\s*)\/(?:\\.|[^\\/\n])+\//g

/** It may say so wrongly, of a comment, but it never misses a use. */
export function mayUseThis(method: Callable): boolean {
  return /\b(this|super)\b|\[native code]/.test(sourceOf(method))
}

/** Whether an error is that of a method which was called apart from its object. */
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

import { type Callable, isConstructor } from "@fresh-bakery/core/internal"

/** As it is written, or as TypeScript, esbuild and Babel write it for older engines. */
const usesPrivate = /\.\s*#|#\S+\s+in\b|_private|Private(Field|Method|Getter|Setter)|ClassBrand/

type Enter = <Result>(work: () => Result) => Result

export function declaresPrivateStatics(target: object): boolean {
  return /\bstatic(\s|async|get|set|\*)*#/.test(sourceOf(target))
}

/**
 * A Proxy has none of its class's private members. These traps give the class itself as `this` to
 * each static that uses one. The others keep the Proxy, so that their `new this()` is injected.
 */
export function privateStatics(wrapper: () => Callable, enter: Enter): ProxyHandler<Callable> {
  const methods = new WeakMap<Callable, Callable>()
  const call = (member: unknown, work: () => unknown): unknown =>
    /\bnew\s+this\b/.test(sourceOf(member)) ? enter(work) : work()
  const access = (
    member: unknown,
    target: Callable,
    receiver: unknown,
    work: (self: unknown) => unknown,
  ): unknown =>
    receiver === wrapper() && usesPrivate.test(sourceOf(member))
      ? call(member, () => work(target))
      : work(receiver)
  return {
    get(target, key, receiver) {
      const own: Member = Object.getOwnPropertyDescriptor(target, key) ?? {}
      const found = access(own.get, target, receiver, (self) => Reflect.get(target, key, self))
      // A Proxy has to give a frozen member as it is.
      if (typeof found !== "function" || !(own.writable || own.configurable)) return found
      const method = found as Callable
      if (!usesPrivate.test(sourceOf(own.value)) || isConstructor(method)) return method
      if (!methods.has(method)) {
        const apply = (_: Callable, self: unknown, args: unknown[]): unknown =>
          access(own.value, target, self, (actual) => Reflect.apply(method, actual, args))
        methods.set(method, new Proxy(method, { apply }))
      }
      return methods.get(method)
    },
    set(target, key, value, receiver) {
      const own: Member = Object.getOwnPropertyDescriptor(target, key) ?? {}
      const write = (self: unknown): boolean => Reflect.set(target, key, value, self)
      return access(own.set, target, receiver, write) as boolean
    },
  }
}

type Member = { readonly [Part in keyof PropertyDescriptor]?: unknown }

function sourceOf(member: unknown): string {
  return typeof member === "function" ? Function.prototype.toString.call(member) : ""
}

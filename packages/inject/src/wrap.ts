import { type Callable, isConstructor, Store } from "@fresh-bakery/core/internal"
import { runIn } from "./call.ts"
import { Frame } from "./container.ts"
import { InjectError } from "./error.ts"
import type { Place } from "./place.ts"
import { declaresPrivateStatics, privateStatics } from "./statics.ts"
import { identityOf, wrappedClasses } from "./token.ts"

/** A function or class like `target`, in which `inject` asks the injector at `place`. */
export function wrap(place: Place, target: unknown, context?: DecoratorContext): unknown {
  if (typeof target !== "function") {
    throw new InjectError(
      ["wrap"],
      "it takes a function, a method or a class. For a field, use inject().",
    )
  }
  const callable = target as Callable
  if (!isConstructor(callable)) return wrapFunction(place, callable)
  return wrapClass(place, callable, context?.kind === "class")
}

/** An instance outlives its constructor, so what a fallback provider makes stays with the injector. */
function wrapClass(place: Place, target: Callable, isDecorator: boolean): object {
  const enter = <Result>(work: () => Result): Result => new Frame(place.entered).run(work)
  // A compiler that rewrites a decorated class's private statics puts them on the decorator's result.
  const takesStatics = isDecorator && !declaresPrivateStatics(identityOf(target))
  const wrapper: Callable = new Proxy(target, {
    ...(takesStatics ? undefined : privateStatics(() => wrapper, enter)),
    construct(_, args: unknown[], made) {
      const newTarget = made === wrapper && !takesStatics ? target : made
      return enter(() => Reflect.construct(target, args, newTarget) as object)
    },
  })
  if (takesStatics) Reflect.set(target.prototype as object, "constructor", wrapper)
  wrappedClasses.set(wrapper, identityOf(target))
  return wrapper
}

function wrapFunction(place: Place, target: Callable): object {
  const cutShort = ({ isOuter }: { readonly isOuter: boolean }): Error | undefined =>
    isOuter
      ? new InjectError([target.name || "wrap"], "the injector closed during this call")
      : undefined
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const { entered } = place
    const release = (start: () => void): void => new Frame(entered, { owner: entered }).run(start)
    const call = new Store("Injector", entered.store, { cutShort, release })
    return runIn(entered, call, () => target.apply(this, args))
  }
  // With no `prototype`, it cannot be taken for a constructor.
  wrapper.prototype = undefined
  // It keeps its name, its length, by which Express tells an error handler, and its kind.
  Object.defineProperties(Object.assign(wrapper, target), {
    name: { value: target.name },
    length: { value: target.length },
  })
  return Object.setPrototypeOf(wrapper, Object.getPrototypeOf(target) as object) as object
}

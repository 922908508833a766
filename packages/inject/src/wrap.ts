import { type Callable, isConstructor, isPromise, Store } from "@fresh-bakery/core/internal"
import { type Container, type Frame, frames } from "./container.ts"
import { InjectError } from "./error.ts"
import { type AnyGenerator, isGenerator } from "./providers.ts"
import { identityOf, wrappedClasses } from "./token.ts"

/** A function or class like `target`, in which `inject` asks `container`. */
export function wrap(container: Container, target: unknown): unknown {
  if (typeof target !== "function") {
    throw new InjectError(
      ["wrap"],
      "it takes a function, a method or a class. For a field, use inject().",
    )
  }
  const callable = target as Callable
  return (isConstructor(callable) ? wrapClass : wrapFunction)(container, callable)
}

/** An instance outlives its constructor, so what a fallback provider makes stays with the injector. */
function wrapClass(container: Container, target: Callable): object {
  const wrapper = new Proxy(target, {
    construct: (_, args: unknown[], made) =>
      container.entered.enter(() => Reflect.construct(target, args, made) as object),
  })
  wrappedClasses.set(wrapper, identityOf(target))
  return wrapper
}

function wrapFunction(container: Container, target: Callable): object {
  const cutShort = (): Error =>
    new InjectError([target.name || "wrap"], "the injector closed during this call")
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const { entered } = container
    const call = new Store("Injector", entered.store, cutShort)
    const frame = { container: entered, build: frames.getStore()?.build, call }
    const result = step(
      frame,
      call,
      () => target.apply(this, args),
      (value) => !isGenerator(value),
    )
    return isGenerator(result) ? follow(result, frame, call) : result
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

/** Runs a part of a call. If the call ends with it, its resources are closed with the outcome. */
function step(
  frame: Frame,
  call: Store,
  run: () => unknown,
  isEnd: (result: unknown) => boolean,
): unknown {
  let result: unknown
  try {
    result = frames.run(frame, run)
  } catch (cause) {
    call.closeNow({ cause })
    throw cause
  }
  if (!isPromise(result)) {
    if (isEnd(result)) call.closeNow()
    return result
  }
  return result.then(
    async (value) => {
      if (isEnd(value)) await call.close()
      return isGenerator(value) ? follow(value, frame, call) : value
    },
    async (cause: unknown) => {
      await call.close({ cause })
      throw cause
    },
  )
}

/** A generator's body runs when it is resumed, so each resumption enters the call's frame again. */
function follow(generator: AnyGenerator, frame: Frame, call: Store): AnyGenerator {
  const isDone = (result: unknown): boolean => (result as IteratorResult<unknown>).done === true
  for (const method of ["next", "return", "throw"] as const) {
    const resume = generator[method].bind(generator)
    generator[method] = (value) => step(frame, call, () => resume(value), isDone)
  }
  return generator
}

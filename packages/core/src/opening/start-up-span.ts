import * as Context from "effect/Context"
import * as Option from "effect/Option"
import * as Tracer from "effect/Tracer"

/**
 * A server keeps the context that it was built in, and gives it to every request. So a recipe gets
 * a stand-in for its cake's span, which stops being a parent when that span ends.
 */
export function withSpanWhileBaking(context: Context.Context<never>): Context.Context<never> {
  const span = Context.getOrUndefined(context, Tracer.ParentSpan)
  if (span?._tag !== "Span") return context
  // Effect passes over a span with this annotation, and takes that span's parent.
  const ended: Partial<Record<PropertyKey, unknown>> = {
    annotations: Context.add(span.annotations, Tracer.DisablePropagation, true),
    parent: Option.none(),
  }
  const standIn = new Proxy(span, {
    get(_, key): unknown {
      if (span.status._tag === "Ended" && Object.hasOwn(ended, key)) return ended[key]
      const member: unknown = Reflect.get(span, key)
      return typeof member === "function" && key !== "constructor" ? member.bind(span) : member
    },
  })
  return Context.add(context, Tracer.ParentSpan, standIn)
}

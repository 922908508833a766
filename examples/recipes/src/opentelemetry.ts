import { type Span, SpanStatusCode, trace } from "@opentelemetry/api"
import { Bakery, Cake, type Use } from "fresh-bakery"

function inSpan(use: Use<Span>, name: string): Promise<void> {
  return trace.getTracer("shop").startActiveSpan(name, async (span) => {
    try {
      await use(span)
    } catch (error) {
      span.recordException(error instanceof Error ? error : String(error))
      span.setStatus({ code: SpanStatusCode.ERROR })
      throw error
    } finally {
      span.end()
    }
  })
}

export class PerRequest extends Bakery {
  name = Cake.param<string>()
  span = Cake.around(inSpan, this.name)
}

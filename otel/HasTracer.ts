import * as Context from "effect/Context"
import * as Tracer from "effect/Tracer"

/** Whether the context has a tracer of its own. Effect's default one makes spans that nothing exports. */
export const hasTracer = (context: Context.Context<never>): boolean =>
  Context.get(context, Tracer.Tracer) !== Tracer.nativeTracer

import { Cause, Effect, Exit, Layer } from "effect"
import { BakeError, CloseError, launch, type Options } from "fresh-bakery"
import { Run } from "../../src/process/run.ts"
import type { bakeryOf } from "./cakes.ts"
import type { Life, World } from "./world.ts"

type Generated = ReturnType<typeof bakeryOf>

/** Something open, and the way to end it. */
export interface Held {
  readonly values: object
  leave(isFailed: boolean): void
}

interface Closable {
  close(options?: { failure?: unknown }): Promise<void>
}

interface Stage {
  readonly world: World
  readonly options: Options & { readonly signal: AbortSignal }
  keep(this: void, held: Held): void
}

const failureIf = (isFailed: boolean) => (isFailed ? new Error("stated") : undefined)

/** A visit to the shared bakery, or a lease. Its close need not be the one that releases. */
export function shared(world: World, opened: Closable): Held {
  const leave = (isFailed: boolean) => world.track(opened.close({ failure: failureIf(isFailed) }))
  return { values: opened, leave }
}

/** An isolated bakery, or a product. */
export function owned(world: World, opened: Closable, life: Life): Held {
  return {
    values: opened,
    leave: (isFailed) =>
      void world.trackClose(life, isFailed, () => opened.close({ failure: failureIf(isFailed) })),
  }
}

/** Holds a bakery by work, whose end closes it. `start` resolves if the close was clean. */
function byWork(
  { world, keep }: Stage,
  start: (work: (values: { life: Life }) => Promise<void>) => Promise<unknown>,
) {
  let failure: Error | undefined
  const ended = start(
    (values) =>
      new Promise((resolve, reject) => {
        const end = (isFailed: boolean) => {
          failure = failureIf(isFailed)
          if (failure) reject(failure)
          else resolve()
          return clean
        }
        const { life } = values
        keep({
          values,
          leave: (isFailed) => void world.trackClose(life, isFailed, () => end(isFailed)),
        })
      }),
  )
  const clean = ended.catch((error) => error === failure || Promise.reject(error))
  world.track(clean)
}

const isAboutRelease = (error: unknown) => error instanceof CloseError || error instanceof BakeError

/** Rejects with every error of the Exit, and the world hears of each. */
async function finish({ world, options }: Stage, program: Effect.Effect<unknown, unknown>) {
  const exit = await Effect.runPromiseExit(program, { signal: options.signal })
  if (Exit.isSuccess(exit)) return
  const errors = exit.cause.reasons.flatMap((each) =>
    Cause.isDieReason(each) ? [each.defect] : Cause.isFailReason(each) ? [each.error] : [],
  )
  // Effect keeps or drops an error that an interruption overtakes, by where the fiber stood.
  const told = options.signal.aborted ? errors.filter(isAboutRelease) : errors
  for (const error of told) world.note(error)
  throw told.at(-1) ?? new Error("interrupted")
}

function provided(stage: Stage, App: Generated, layer: Layer.Layer<never, unknown>) {
  const names = Object.keys(new App())
  const values = Effect.all(
    Object.fromEntries(names.map((name) => [name, App.service(name as "life")])),
  )
  byWork(stage, (work) => {
    // An abort interrupts the opening. Once it is open, only the work's end closes it.
    const program = Effect.flatMap(values, (all) =>
      Effect.uninterruptible(Effect.promise(() => work(all as { life: Life }))),
    )
    return finish(stage, Effect.provide(program, layer) as Effect.Effect<void, unknown>)
  })
}

/** Every way to open a bakery. */
export const openers = {
  open({ world, options, keep }: Stage, App: Generated) {
    world.track(App.open({}, options), (opened) => keep(shared(world, opened)))
  },
  isolated({ world, options, keep }: Stage, App: Generated) {
    world.track(App.openIsolated({}, options), (opened) => keep(owned(world, opened, opened.life)))
  },
  use(stage: Stage, App: Generated) {
    byWork(stage, (work) => App.use({}, work, stage.options))
  },
  layer(stage: Stage, App: Generated) {
    provided(stage, App, App.layer({}, { ...stage.options, signal: undefined }))
  },
  layers(stage: Stage, App: Generated) {
    class WithOptions extends App {
      static override options = { ...stage.options, signal: undefined }
    }
    const all = Object.values<Layer.Layer<never, unknown>>(WithOptions.layers())
    provided(stage, WithOptions, Layer.mergeAll(Layer.empty, ...all))
  },
  launch(stage: Stage, App: Generated) {
    const { world, options } = stage
    world.track(finish(stage, launch(App, {}, { ...options, signal: undefined })))
  },
  /** `run` without its process, since that exits after a failure. */
  run({ world, options, keep }: Stage, App: Generated) {
    const running = new Run(App, 0, (error) => world.note(error))
    const main = (values: object, stop: AbortSignal) =>
      new Promise<void>((resolve, reject) => {
        stop.addEventListener("abort", () => reject(stop.reason))
        keep({ values, leave: (isFailed) => (isFailed ? reject(failureIf(true)) : resolve()) })
      })
    options.signal.addEventListener("abort", running.askToStop)
    // Its default deadline would hide a hang.
    world.track(running.serve({}, { ...options, closeTimeout: options.closeTimeout ?? 1e9 }, main))
  },
}

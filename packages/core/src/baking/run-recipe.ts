import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { recipeOf } from "../declaring/cake-proxy.ts"
import { isBakery, nameOf } from "../declaring/fields.ts"
import { type BakeryClass, enter } from "../declaring/recipe.ts"
import { valueOf } from "../graph/ingredients.ts"
import { inputSetsOf } from "../graph/inputs.ts"
import { notCallable } from "../graph/mistakes.ts"
import { planBakery } from "../graph/plan.ts"
import { Step } from "../graph/step.ts"
import { CycleError, DeclarationError, listNames } from "../reporting/errors.ts"
import type { Alarm } from "./alarm.ts"
import { type Callable, callOrNew } from "./call-or-new.ts"
import type { Host } from "./host.ts"
import { type Begun, borrowed, type Effectful, Made, owning, produced } from "./made.ts"
import { onDemand } from "./on-demand.ts"
import { canDispose, isManager } from "./ownership.ts"
import { borrowParent } from "./parent.ts"
import { takePiece } from "./piece.ts"
import { startResource } from "./resource.ts"
import { type AnyEffect, isEffect, isPromise } from "./values.ts"

/** Runs a step's recipe as far as it goes without waiting. Every cake is baked through here. */
export function runRecipe(host: Host, step: Step, alarm: Alarm): Begun {
  const { recipe } = step
  const source = valueOf(step.source)
  const args = step.args.map(valueOf)
  switch (recipe.kind) {
    case "function":
      return settle(host, step, callOrNew(source as Callable, args), args)
    case "auto":
      return runAnything(host, step, alarm, source, args)
    case "call":
      return settle(host, step, callable(source)(...args), args)
    case "new":
      return settle(host, step, new (callable(source))(...args), args)
    case "resource":
      return startResource(host, step, callable(source)(...args))
    case "value":
      return borrowed(recipe.source)
    case "given":
      return borrowed(valueOf(recipe.source))
    case "piece":
      return borrowed(takePiece(step, recipe.source))
    case "signal":
      return new Made(host.signal)
    case "wrap":
      return borrowOnceSettled(recipe.source(args[0]))
    case "parent":
      return borrowParent(host, step, recipe.source, args)
    case "service":
      return provide(host, step, recipe.source, args[0])
    case "lazy":
    case "factory":
      return onDemand(host, step)
    case "select":
      return { inner: host.inside(step, step.inner!(choose(recipe.source, args[0])), alarm, false) }
    case "bakery":
      return { inner: host.inside(step, step.inner!(), alarm, false) }
    default:
      return borrowed(source)
  }
}

/** `Cake(source, ...args)` for all but a plain function. What is done depends on the source. */
function runAnything(
  host: Host,
  step: Step,
  alarm: Alarm,
  source: unknown,
  args: unknown[],
): Begun {
  // A service key is a function too.
  if (typeof source === "function" && !isEffect(source)) {
    if (isBakery(source)) {
      refuseCycle(host, source)
      return {
        inner: host.inside(
          step,
          planBakery(source, inputSetsOf(nameOf(source), args[0]), {}),
          alarm,
          false,
        ),
      }
    }
    return settle(host, step, callOrNew(source as Callable, args), args)
  }
  if (args.length > 0) throw new DeclarationError(`It ${notCallable}`)
  if (isManager(source)) return enterManager(host, step, source)
  return settle(host, step, source, step.source instanceof Step ? [source] : args)
}

/** A bakery that comes as a cake's value was not there to be checked with the plan. */
function refuseCycle(host: Host, bakery: BakeryClass): void {
  const path = [nameOf(bakery)]
  for (let around: Host | undefined = host; around !== undefined; around = around.outer) {
    if (around.plan.bakery === undefined) continue
    path.unshift(around.plan.name)
    if (around.plan.bakery === bakery) throw new CycleError(host.plan.name, path)
  }
}

function enterManager(host: Host, step: Step, manager: { [enter](): unknown }): Begun {
  return borrowOnceSettled(manager[enter](), (value) =>
    // Each entering has an exit of its own, whoever else holds the manager.
    borrowed(value, canDispose(manager) ? owning(host, step, manager) : undefined),
  )
}

function borrowOnceSettled(result: unknown, finish: (value: unknown) => Made = borrowed): Begun {
  if (isPromise(result)) return Promise.resolve(result).then((value) => finish(value))
  return isEffect(result) ? { effect: result, finish: (value) => finish(value) } : finish(result)
}

/** A recipe's result: a Promise is awaited, an Effect is run, and what it made is the bakery's. */
function settle(host: Host, step: Step, result: unknown, from: unknown[]): Begun {
  if (isPromise(result)) return awaitResult(host, step, result, from)
  if (isEffect(result)) return runEffect(host, step, result, from)
  return produced(host, step, notCake(result), from)
}

function awaitResult(
  host: Host,
  step: Step,
  result: Promise<unknown>,
  from: unknown[],
): Promise<Made> {
  return Promise.resolve(result).then((value) => produced(host, step, notCake(value), from))
}

/** An Effect that adds a finalizer sees to its own release, and a service is its provider's. */
function runEffect(host: Host, step: Step, effect: AnyEffect, from: unknown[]): Effectful {
  const finish: Effectful["finish"] = (value, hasFinalizers) =>
    hasFinalizers || !canDispose(value)
      ? borrowed(notCake(value))
      : produced(host, step, value, [...from, ...host.contextOf(step).mapUnsafe.values()])
  return { effect, finish }
}

function provide(host: Host, step: Step, key: Context.Key<unknown, unknown>, from: unknown): Begun {
  const share = (service: unknown): Made => {
    step.context = Context.add(host.contextOf(step), key, service)
    return borrowed(service)
  }
  if (!Layer.isLayer(from)) return share(from)
  const layer = from as Layer.Layer<unknown, unknown>
  return {
    effect: Effect.flatMap(Scope.Scope, (scope) =>
      Layer.buildWithMemoMap(layer, host.memoMap, scope),
    ),
    finish: (services) => share(Context.get(services as Context.Context<unknown>, key)),
  }
}

function choose(branches: object, key: unknown): number {
  const names = Object.keys(branches)
  const branch = names.indexOf(String(key))
  if (branch >= 0) return branch
  // The key is a cake's value, so it stays out of the message.
  throw new DeclarationError(`Its key names no branch. Give one of: ${listNames(names)}.`)
}

function callable(source: unknown): Callable {
  if (typeof source === "function") return source as Callable
  throw new DeclarationError(`It ${notCallable}`)
}

function notCake(result: unknown): unknown {
  if (recipeOf(result) === undefined) return result
  throw new DeclarationError(
    "Its recipe returned a cake, not a value. Pass that cake as an ingredient: " +
      "Cake((value) => …, this.name).",
  )
}

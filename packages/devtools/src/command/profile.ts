import process from "node:process"
import { type Options, type Snapshot, within } from "@fresh-bakery/core"
import { listNames } from "@fresh-bakery/core/internal"
import { toHtmlFile } from "../page/file.ts"
import type { Request } from "./arguments.ts"
import type { Shared } from "./engine.ts"
import { CommandError, describeError, exitCodes } from "./failure.ts"
import { activeResources, lingeringBeside } from "./lingering.ts"
import { type Formats, toJson, writerOf } from "./output.ts"
import { parametersOf } from "./parameters.ts"
import { describeProfile, describeWait, type Profile } from "./profile-text.ts"
import { onStopSignal } from "./signals.ts"
import { loadSubject, type Subject } from "./subject.ts"
import { asLine, asText, duration, print, tell } from "./terminal.ts"

const formats: Formats<Profile> = {
  ".html": ({ opened, closed }) => toHtmlFile(opened ?? closed, closed),
  ".json": toJson,
}

/** The same as under `run`, in ms. */
const defaultCloseTimeout = 10_000
/** A slow opening or close first says what it waits for after this many ms. Each pause doubles. */
const firstReport = 2000

export async function profile(request: Request): Promise<number> {
  const write = request.output === undefined ? undefined : writerOf(request.output, formats)
  const subject = await loadSubject(request)
  const { timeout } = request
  const trial = new Trial(subject, {
    ...subject.options,
    timeout: timeout ?? subject.options.timeout,
    closeTimeout: timeout ?? subject.options.closeTimeout ?? defaultCloseTimeout,
  })
  const result = await trial.openAndClose()
  print(describeProfile(result))
  for (const error of trial.errors) tell(`\n${describeError(error)}`)
  write?.(result)
  return trial.signalCode ?? (trial.errors.size > 0 ? exitCodes.bakery : exitCodes.done)
}

/** One opening and its close. Whatever goes wrong, it ends with the close. */
class Trial {
  readonly errors = new Set<unknown>()
  /** The exit code that a signal has asked for, if one came. */
  signalCode: number | undefined
  readonly #shared: Shared
  readonly #look: () => Snapshot
  #closing: Promise<void> | undefined
  /** What the opening rejects with after a signal. It is not an error to report. */
  readonly #interruption = new DOMException("The profile was told to stop", "AbortError")
  #reporting: NodeJS.Timeout | undefined

  constructor(
    subject: Subject,
    private readonly options: Options,
  ) {
    this.#shared = prepare(subject, options)
    const { opening } = this.#shared.handle
    this.#look = () => subject.engine.snapshotOfOpening(opening)
  }

  async openAndClose(): Promise<Profile> {
    this.#guard()
    const before = await activeResources()
    let opened: Snapshot | undefined
    this.#reportWaits("opening")
    try {
      // It is entered as under `run`, or the close would warn that a `Cake.provide` went unused.
      opened = within(await this.#shared.visit(), this.#look)
    } catch (error) {
      if (error !== this.#interruption) this.errors.add(error)
    }
    await this.#close()
    clearTimeout(this.#reporting)
    const closed = this.#look()
    return { opened, closed, lingering: await lingeringBeside(before) }
  }

  #guard(): void {
    // The library's warning about a leak has the cake's name in it, unescaped.
    const { warn } = console
    console.warn = (...parts: unknown[]) =>
      warn(...parts.map((part) => (typeof part === "string" ? asText(part) : part)))
    process.on("uncaughtException", (error) => {
      this.errors.add(error)
      void this.#close({ cause: error })
    })
    onStopSignal((code) => {
      this.signalCode = code
      const limit = duration(this.options.closeTimeout!)
      tell(`Stopping. Each wait may take ${limit}. Press Ctrl-C again to exit without releasing.`)
      void this.#close({ cause: this.#interruption })
    })
  }

  #close(failure?: { cause: unknown }): Promise<void> {
    if (this.#closing === undefined) this.#reportWaits("closing")
    return (this.#closing ??= this.#shared
      .close({ failure })
      .catch((error: unknown) => void this.errors.add(error)))
  }

  /** Its timer also keeps the process alive while a recipe waits for something that cannot come. */
  #reportWaits(doing: "opening" | "closing", pause = firstReport): void {
    clearTimeout(this.#reporting)
    this.#reporting = setTimeout(() => {
      tell(describeWait(doing, this.#look()))
      this.#reportWaits(doing, Math.min(pause * 2, 60_000))
    }, pause)
  }
}

/** Reads the bakery. If inputs are missing, the error says how the command takes them. */
function prepare(subject: Subject, options: Options): Shared {
  const { bakery, name, inputs, engine } = subject
  try {
    return new engine.Shared(bakery, inputs, options)
  } catch (error) {
    const { missing = [], bakery: owner } = Object(error) as { missing?: string[]; bakery?: string }
    const own = parametersOf(subject).required.filter((each) => missing.includes(each))
    if (owner !== name || own.length === 0) throw error
    throw new CommandError(
      `${asLine(name)} cannot open, because inputs are missing: ${listNames(own.map(asLine))}.\n` +
        `Give each as --input ${asLine(own[0]!)}=text or --input ${asLine(own[0]!)}:=json, ` +
        "or give all with --inputs file.",
    )
  }
}

import { parseArgs } from "node:util"
import { CommandError } from "./failure.ts"

export const help = `Usage: fresh-bakery <verb> <file>[#Export] [options]

Verbs:
  graph     Draws the bakery, and bakes nothing. Without -o, it prints Mermaid.
  check     Finds cycles and mistakes in the declaration, and lists the required
            inputs. It bakes nothing.
  profile   Really opens and closes the bakery, and shows the timeline of both,
            with the critical path and any leak. It never runs main.

The file is TypeScript or JavaScript, and its top level is executed. If it calls
run(), that class is used, with the inputs and options given there. Otherwise the
file has to export the bakery.

Options:
  -o, --output <file>       Writes a file in the format that its extension names.
                            graph: .svg, .html, .mmd, .md or .json
                            profile: .html or .json
  -i, --input <name=text>   Gives an input as a string. It can be repeated.
      --input <name:=json>  Gives an input as JSON, as in port:=8080.
      --inputs <file>       Takes inputs from a JSON file, or from the default
                            export of a module.
      --timeout <ms>        profile: gives up on the opening, and on each wait of
                            the close, after this time.
      --tsconfig <file>     Is used instead of the tsconfig.json nearest to the file.
  -h, --help                Prints this text.
  -v, --version             Prints the version.

Exit codes:
  0    Done.
  1    The bakery has a mistake, or failed to open or to close.
  2    The arguments are wrong, the file did not load or has no single bakery,
       profile lacks an input, or the output cannot be written.
  130  Ctrl-C stopped it. After SIGTERM, the code is 143.

Examples:
  fresh-bakery graph src/main.ts -o bakery.svg
  fresh-bakery check src/app.ts#App
  fresh-bakery profile src/app.ts -i port:=0 -o profile.html`

/** What the user has asked for. */
export interface Request {
  readonly verb: "graph" | "check" | "profile"
  /** `file` or `file#Export`. */
  readonly target: string
  readonly output: string | undefined
  readonly inputs: Readonly<Record<string, unknown>>
  readonly inputsFile: string | undefined
  readonly timeout: number | undefined
  readonly tsconfig: string | undefined
}

const options = {
  output: { type: "string", short: "o" },
  input: { type: "string", short: "i", multiple: true },
  inputs: { type: "string" },
  timeout: { type: "string" },
  tsconfig: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const

/** A stray argument may be the value of an input, so no message repeats one. */
export function parseArguments(args: string[]): Request | "help" | "version" {
  const { values, positionals } = parse(args)
  const [verb, target, ...others] = positionals
  if (values.help || verb === "help") return "help"
  if (values.version) return "version"
  if (verb === undefined) throw new CommandError(help)
  if (verb !== "graph" && verb !== "check" && verb !== "profile") {
    const which = /^[a-z]+$/i.test(verb) ? `There is no verb "${verb}"` : "The verb is missing"
    throw wrong(`${which}. Begin with graph, check or profile.`)
  }
  if (!target) throw wrong(`Name the bakery's file, as in "fresh-bakery ${verb} src/main.ts".`)
  if (others.length > 0)
    throw wrong(`${verb} takes one file. Write an input as --input name=text, with no space.`)
  if (verb === "check" && values.output !== undefined)
    throw wrong("check writes no file. Use -o with graph or profile.")
  if (verb !== "profile" && values.timeout !== undefined)
    throw wrong(`${verb} opens nothing. Use --timeout with profile.`)
  if (values.timeout !== undefined && !/^[1-9]\d*$/.test(values.timeout))
    throw wrong("--timeout takes a number of ms, such as 30000.")
  return {
    verb,
    target,
    output: values.output,
    inputs: Object.fromEntries((values.input ?? []).map(parseInput)),
    inputsFile: values.inputs,
    timeout: values.timeout === undefined ? undefined : Number(values.timeout),
    tsconfig: values.tsconfig,
  }
}

type Parsed = ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>>

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options, allowPositionals: true })
  } catch (error) {
    // Node's first sentence names the option. The rest is advice for other kinds of command.
    throw wrong(`${(error as Error).message.split(/\.\s/)[0]}.`)
  }
}

function parseInput(argument: string): [name: string, value: unknown] {
  const [, name, isJson, text] = /^([^=]+?)(:?)=(.*)$/s.exec(argument) ?? []
  if (name === undefined) throw wrong("--input takes name=text or name:=json.")
  try {
    return [name, isJson ? JSON.parse(text!) : text]
  } catch {
    throw wrong(`The input "${name}" is not JSON. For a string, write = in place of :=.`)
  }
}

function wrong(problem: string): CommandError {
  return new CommandError(`${problem}\nSee "fresh-bakery --help".`)
}

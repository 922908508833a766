import type { Snapshot } from "@fresh-bakery/core"
import { toSvg } from "../drawing/svg.ts"
import { toHtmlFile } from "../page/file.ts"
import type { Request } from "./arguments.ts"
import { exitCodes } from "./failure.ts"
import { toFlowchart } from "./flowchart.ts"
import { isBakery, recipeOf } from "./marks.ts"
import { type Formats, toJson, writerOf } from "./output.ts"
import { loadSubject, type Subject } from "./subject.ts"
import { print, tell } from "./terminal.ts"

const toMermaidFile = (snapshot: Snapshot): string => `${toFlowchart(snapshot)}\n`

const formats: Formats<Snapshot> = {
  ".svg": toSvg,
  ".html": toHtmlFile,
  ".mmd": toMermaidFile,
  ".mermaid": toMermaidFile,
  ".md": (snapshot) => `\`\`\`mermaid\n${toMermaidFile(snapshot)}\`\`\`\n`,
  ".json": toJson,
}

export async function graph(request: Request): Promise<number> {
  const write = request.output === undefined ? undefined : writerOf(request.output, formats)
  const subject = await loadSubject(request)
  const { bakery, inputs, engine } = subject
  const snapshot = engine.snapshotOfClass(bakery, inputs)
  if (write) write(snapshot)
  else print(toFlowchart(snapshot))
  if (wiresByName(subject)) {
    tell(
      "What a Cake.auto needs is not known until it is baked, so its arrow only shows the order. " +
        `To see what it reads, run "fresh-bakery profile ${request.target} -o bakery.html".`,
    )
  }
  return exitCodes.done
}

/** Whether there is a `Cake.auto` in the bakery, or in a bakery that it nests. */
function wiresByName({ bakery, engine }: Subject): boolean {
  const bakeries = new Set([bakery])
  for (const each of bakeries) {
    const recipes = new Set(engine.readFields(each).recipes)
    for (const { kind, source, ingredients } of recipes) {
      if (kind.followFields !== undefined) return true
      if (isBakery(source)) bakeries.add(source)
      for (const inner of ingredients.map(recipeOf)) if (inner) recipes.add(inner)
    }
  }
  return false
}

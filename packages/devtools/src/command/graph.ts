import type { Snapshot } from "@fresh-bakery/core"
import { toSvg } from "../drawing/svg.ts"
import { toHtmlFile } from "../page/file.ts"
import type { Request } from "./arguments.ts"
import { exitCodes } from "./failure.ts"
import { toFlowchart } from "./flowchart.ts"
import { type Formats, toJson, writerOf } from "./output.ts"
import { loadSubject } from "./subject.ts"
import { print } from "./terminal.ts"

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
  const { bakery, inputs, engine } = await loadSubject(request)
  const snapshot = engine.snapshotOfClass(bakery, inputs)
  if (write) write(snapshot)
  else print(toFlowchart(snapshot))
  return exitCodes.done
}

// Has Mermaid itself draw awkward names, in a browser, and reads them back from the drawing.
import { Bakery, Cake, toMermaid } from "fresh-bakery"
import mermaid from "mermaid"

const names = [
  "end",
  'a"b',
  "x-->y",
  "<b>",
  "数据库",
  "ключ",
  "`a`",
  "**a**",
  "$$a$$",
  "a;b#1;",
  "fa:fa-car",
  "%%{x}%%",
  "1. a",
  "a&amp;b",
]

class Inner extends Bakery {
  static name = "Inner"
  subgraph = Cake(1)
}

class Awkward extends Bakery {
  "<i>" = Cake(Inner)
  constructor() {
    super()
    for (const [at, name] of names.entries())
      this[name] = Cake(String, this[names[at - 1] ?? "<i>"])
  }
}

async function draw() {
  const text = toMermaid(Awkward.graph())
  await mermaid.parse(text)
  document.body.innerHTML = (await mermaid.render("drawing", text)).svg
  const labels = [...document.querySelectorAll(".nodeLabel")].map((label) => label.textContent)
  const lost = [...names, "subgraph", "<i>: Inner"].filter((name) => !labels.includes(name))
  return lost.length === 0
    ? "every name is text"
    : `lost: ${lost.join(" ")} among ${labels.join(" ")}`
}

void draw()
  .catch(String)
  .then((result) => (document.body.textContent = result))

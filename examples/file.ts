import { closeSync, mkdtempDisposableSync, openSync, readFileSync, writeSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Bakery, Cake, enter } from "fresh-bakery"

/** A manager: entering it opens the file, and disposing it closes the file. */
class FileWrapper {
  readonly #filename: string
  #descriptor: number | undefined

  constructor(filename: string) {
    this.#filename = filename
  }

  get isOpen(): boolean {
    return this.#descriptor !== undefined
  }

  [enter](): this {
    this.#descriptor = openSync(this.#filename, "w")
    return this
  }

  write(text: string): number {
    return writeSync(this.#descriptor!, text)
  }

  [Symbol.dispose](): void {
    closeSync(this.#descriptor!)
    this.#descriptor = undefined
  }
}

class Writing extends Bakery {
  filename = Cake.param<string>()
  // The inner cake constructs the wrapper, and the outer one enters it.
  file = Cake(Cake(FileWrapper, this.filename))
}

class TwoCakes extends Writing {
  hello = Cake(this.file.write, "hello, ")
  world = Cake(this.file.write, "world")
}

class EachLine extends Writing {
  lines = Cake.param<string[]>()
  written = Cake((write, lines) => lines.map(write), this.file.write, this.lines)
}

using folder = mkdtempDisposableSync(join(tmpdir(), "fresh-bakery-"))
const filename = join(folder.path, "hello.txt")

function report(how: string, file: FileWrapper): void {
  const text = readFileSync(filename, "utf8")
  console.log(`${how} wrote "${text}", and the file is ${file.isOpen ? "open" : "closed"}.`)
}

report("Two cakes", await TwoCakes.use({ filename }, ({ file }) => file))
report("A map", await EachLine.use({ filename, lines: ["hello, ", "world"] }, ({ file }) => file))

/** How a cake gets its value. `recipe` is a function, a class or another cake; `value` is the rest. */
export type CakeKind =
  | "param"
  | "input"
  | "value"
  | "recipe"
  | "resource"
  | "piece"
  | "alias"
  | "bakery"
  | "parent"
  | "service"
  | "lazy"
  | "factory"
  | "select"
  | "around"
  | "many"
  | "keyed"
  | "task"
  | "layer"
  | "ambient"
  | "provide"

/** A bakery as plain data, with no values in it: what `App.graph()` returns. */
export interface Graph {
  readonly bakery: string
  /** The fields, in the order written. */
  readonly cakes: readonly {
    readonly name: string
    readonly kind: CakeKind
    /** The bakeries that this cake opens, or may open. */
    readonly nested: readonly Graph[]
  }[]
  /** The cake `to` needs the cake `from`, directly or through its anonymous cakes. */
  readonly edges: readonly { readonly from: string; readonly to: string }[]
}

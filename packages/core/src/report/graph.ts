/**
 * How a cake gets its value. A `recipe` is a function, a class or another cake, and a `value` is
 * any other source.
 */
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

/**
 * What `App.graph` returns: a bakery's fields and their dependencies as plain data. It holds no
 * values.
 *
 * @category Seeing a bakery
 */
export interface Graph {
  /** The name of the bakery class. */
  readonly bakery: string
  /** The fields, in the order written. */
  readonly cakes: readonly {
    /** The name of the field. */
    readonly name: string
    /**
     * How the cake gets its value. Most kinds are named after their call, such as `"param"` or
     * `"task"`. A function or a class is a `"recipe"`, data is a `"value"`, a nested bakery is a
     * `"bakery"`, and a field that an input has filled is an `"input"`.
     */
    readonly kind: CakeKind
    /** The graphs of the bakeries that this cake opens, or may open. */
    readonly nested: readonly Graph[]
  }[]
  /**
   * The dependencies. In each edge, the field named `to` needs the field named `from`, either
   * directly or through its anonymous cakes.
   */
  readonly edges: readonly { readonly from: string; readonly to: string }[]
}

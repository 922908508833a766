// The types that stand for a bakery or a cake among an Effect's requirements.

/**
 * Stands for `App.service(name)` among an Effect's requirements. If the compiler says that it is
 * missing, provide `App.layer()`.
 *
 * @category Effect
 */
export interface CakeId<in B, out Name> {
  /** @hidden */
  readonly bakery: (instance: B) => void
  /** @hidden */
  readonly cake: Name
}

/**
 * Stands for `App.service()` among an Effect's requirements. If the compiler says that it is
 * missing, provide `App.layer()`.
 *
 * @category Effect
 */
export interface BakeryId<in B> {
  /** @hidden */
  readonly whole: (instance: B) => void
}

/**
 * Stands for the parent of a `Cake.parent` among a Layer's requirements. Provide the parent's
 * Layer, or pass the parent as an input. A scope that is opened with Promises needs no Layer.
 *
 * @category Effect
 */
export interface ParentId<in B> extends BakeryId<B> {
  /** @hidden */
  readonly parent: true
}

// The types that stand for a bakery or a cake among an Effect's requirements.

/** Identifies the service that `App.service(name)` stands for. */
export interface CakeId<in B, out Name> {
  readonly bakery: (instance: B) => void
  readonly cake: Name
}

/** Identifies the service that `App.service()` stands for. */
export interface BakeryId<in B> {
  readonly whole: (instance: B) => void
}

/** What `Cake.parent` needs. The parent's layer provides it. With Promises it needs no layer. */
export interface ParentId<in B> extends BakeryId<B> {
  readonly parent: true
}

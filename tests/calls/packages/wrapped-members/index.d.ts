export interface Tag<E> {
  describe(text: string): string;
  readonly element?: E;
}
/** Has the keys of a large interface, and none of its types. */
export type Tags = { [K in keyof HTMLElementTagNameMap]: Tag<HTMLElementTagNameMap[K]> };
export declare const tags: Tags;

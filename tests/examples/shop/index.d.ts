export type Size = "small" | "large";
export declare enum Level {
  Low = 1,
  High = 2,
}
export interface Item {
  name: string;
  size?: Size;
  count?: number;
  tags?: string[];
}
export interface Card {
  kind: "card";
  digits: string;
}
export interface Cash {
  kind: "cash";
  amount: number;
}
export interface Receipt {
  total: number;
  lines: string[];
  note?: string;
}
export interface CartEvents {
  add: Item;
  empty: number;
}
export declare class Cart {
  constructor(owner: string, options?: { limit?: number });
  static of(...names: string[]): Cart;
  owner: string;
  add(item: Item): this;
  find(name: string): Item | undefined;
  each(visit: (item: Item, index: number, cart: Cart) => void): void;
  on<K extends keyof CartEvents>(event: K, listener: (value: CartEvents[K]) => void): void;
  pay(payment: Card | Cash): Promise<Receipt>;
}
export declare class SoldOut extends Error {
  item: string;
}

/**
 * Shows its arguments.
 *
 * @example
 * console.log(show("tag", 1 < 2));
 */
export declare function show(...values: unknown[]): string;
export declare function label(name: string, size?: Size, level?: Level): string;
export declare function order(name: string): Item;
export declare function sum(values: number[]): number;
export declare function join(names: string[]): string;
export declare function range(): [number, number];
export declare function prices(table: Record<string, number>): string;
export declare function dayOf(date: Date): string;
export declare function matches(pattern: RegExp, text: string): boolean;
export declare function retry(task: () => Promise<string>): Promise<string>;
export declare const paint: { (text: string): string; bold: (text: string) => string };
export declare namespace units {
  function grams(kilos: number): number;
}

export declare namespace JSX {
  interface Element {
    type: unknown;
  }
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicElements {
    [tag: string]: { id?: string; children?: unknown };
  }
}
export declare function Badge(props: {
  size?: Size;
  bold?: boolean;
  children?: string | JSX.Element | (string | JSX.Element)[];
}): JSX.Element;
export declare function render(element: JSX.Element): string;

declare function mark<T, R extends ArrayLike<T>>(this: R, name: string): R;
declare function first<T>(this: List<T>): T;
declare function each<T>(this: List<T>, visit: (item: T) => void): List<T>;
interface Methods { mark: typeof mark; first: typeof first; each: typeof each }
export interface List<Item> extends Methods { marks: string; length: number; [index: number]: Item }
export declare class List<Item> { constructor(item: Item) }

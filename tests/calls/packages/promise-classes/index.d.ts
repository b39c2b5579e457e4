export declare class Reply<T> extends Promise<T> { readonly status: number }
export declare class Page<T> extends Reply<T[]> {}
export declare class Query<Row> implements PromiseLike<Row> {
  then<A = Row, B = never>(done?: (row: Row) => A | PromiseLike<A>, failed?: (reason: any) => B | PromiseLike<B>): PromiseLike<A | B>;
}
export declare function ask(text: string): Reply<string>;
export declare function list(text: string): Page<string>;
export declare function find(text: string): Query<string>;

export interface TaskOptions { priority?: number; id?: string }
export declare function add<T>(task: (() => PromiseLike<T>) | (() => T), options?: TaskOptions): Promise<T>;

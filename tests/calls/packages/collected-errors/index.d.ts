export interface Task<A, E = never, Needs = never> {
  readonly value: A;
  readonly error?: E;
  readonly needs?: Needs;
}
export declare function succeed<A>(value: A): Task<A>;
export declare function chain<A, E, N, B, E2, N2>(
  first: Task<A, E, N>,
  next: (value: A) => Task<B, E2, N2>,
): Task<B, E | E2, N | N2>;
export declare function run<A, E>(task: Task<A, E>): A;

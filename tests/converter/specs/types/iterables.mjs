export const add = (values) => [...values].reduce((a, b) => a + b);
export const secret = Symbol();
export class Pile {
  *[Symbol.iterator]() {
    yield* ["a", "b"];
  }
  [Symbol.toStringTag] = "Pile";
  [secret] = 4;
}
export const lines = () => ["x", "y"];

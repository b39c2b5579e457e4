// A function that is mixed into a type says with `this` which type arguments its receiver gives. F#
// would leave them open.
//
//   first<T>(this: List<T>): T, clear<R>(this: R): R   →   on List<Item>: first(): Item, clear(): List<Item>
import type ts from "typescript";
import { nominalSymbol, typeArgumentsOf } from "../checker/type-facts.js";
import type { Scope } from "../reader.js";
import { instantiate, type Overload } from "./overload.js";

export function bindReceiver(
  { reader: { checker }, receiver }: Scope,
  overload: Overload,
): Overload {
  const { thisParameter } = overload.signature;
  const symbol = receiver && nominalSymbol(receiver);
  if (!thisParameter || !symbol) return overload;
  const written = checker.getTypeOfSymbol(thisParameter);
  const pairs: [ts.Type, ts.Type | undefined][] =
    nominalSymbol(written) === symbol
      ? typeArgumentsOf(checker, written).map((each, index) => [
          each,
          typeArgumentsOf(checker, receiver)[index],
        ])
      : [[written, receiver]];
  const args = new Map(
    pairs.flatMap(([parameter, given]) =>
      given && overload.typeParameters.includes(parameter) ? [[parameter, given] as const] : [],
    ),
  );
  return args.size > 0 ? instantiate(checker, overload, args) : overload;
}

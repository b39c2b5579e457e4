// F# cannot compute a result from a type parameter, but it can infer what is inside the constraint.
//
//   from<O extends Source<any>>(input: O): Stream<ItemOf<O>>
//   →   from<T>(input: Source<T>): Stream<T>
import type ts from "typescript";
import { declaredConstraint, freshTypeParameter, substitute } from "../checker/internals.js";
import {
  anyFlags,
  nominalSymbol,
  typeArgumentsOf,
  typeParametersOf,
} from "../checker/type-facts.js";
import { structureOf } from "../names/structure.js";
import type { Reader } from "../reader.js";
import { instantiate, type Overload } from "./overload.js";

export function openConstraints(reader: Reader, overload: Overload): Overload {
  return overload.typeParameters.reduce(
    (current, parameter) => openConstraint(reader, current, parameter) ?? current,
    overload,
  );
}

function openConstraint(
  reader: Reader,
  overload: Overload,
  parameter: ts.Type,
): Overload | undefined {
  const { checker } = reader;
  const result = structureOf(reader, overload.result);
  if (!result.parameters.includes(parameter) || result.visible.includes(parameter))
    return undefined;
  const constraint = declaredConstraint(checker, parameter);
  const nominal = constraint && nominalSymbol(constraint);
  const symbol = nominal ?? constraint?.aliasSymbol;
  if (!constraint || !symbol) return undefined;
  const given = nominal ? typeArgumentsOf(checker, constraint) : constraint.aliasTypeArguments;
  const args = new Map<ts.Type, ts.Type>();
  const fresh: ts.TypeParameter[] = [];
  for (const [index, declared] of typeParametersOf(checker, symbol).entries()) {
    const argument = given?.[index] ?? declared;
    const opened =
      argument.flags & anyFlags ? freshTypeParameter(checker, declared.symbol.name) : undefined;
    if (opened) fresh.push(opened);
    args.set(declared, opened ?? argument);
  }
  if (fresh.length === 0) return undefined;
  const [first] = args.values();
  const open =
    first && checker.isArrayType(constraint)
      ? checker.createArrayType(first)
      : substitute(checker, checker.getDeclaredTypeOfSymbol(symbol), args);
  const applied = instantiate(checker, overload, new Map([[parameter, open]]));
  const { visible } = structureOf(reader, applied.result);
  if (!fresh.some((each) => visible.includes(each))) return undefined;
  return { ...applied, typeParameters: [...applied.typeParameters, ...fresh] };
}

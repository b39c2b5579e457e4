// `Partial<S>` is read as `S`, whose factory requires every field. Where `S` has a default, callers
// mostly mean that, so the signature is also offered with it.
//
//   interface Banner<S = Settings> { change(some: Partial<S>) }   →   also change(some: Partial<Settings>)
import { substitute } from "../checker/internals.js";
import { isObjectLike, mappedSource, unionMembers } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";
import ts from "../typescript.cjs";
import type { Overload } from "./overload.js";

export function partsOfDefaults(reader: Reader, overload: Overload): Overload[] {
  const parameters = overload.parameters.map((each) => {
    const type = partOfDefault(reader, overload, each.type);
    return type ? { ...each, type, hint: undefined } : each;
  });
  const differs = parameters.some((each, index) => each !== overload.parameters[index]);
  return differs ? [{ ...overload, parameters }] : [];
}

function partOfDefault(
  { checker }: Reader,
  { typeParameters }: Overload,
  type: ts.Type,
): ts.Type | undefined {
  const [source] = unionMembers(type).flatMap((each) => mappedSource(checker, each) ?? []);
  if (!source?.isTypeParameter() || typeParameters.includes(source)) return undefined;
  const fallback = source.getDefault();
  const hasFields = fallback && isObjectLike(fallback) && fallback.getProperties().length > 0;
  return hasFields ? substitute(checker, type, new Map([[source, fallback]])) : undefined;
}

// A binding marks a type by its own signatures. If Shapes only returns a `Circle`, and Painter has
// `paint(shape: Circle)`, then Painter's callers build one, and a new required field breaks them.
import { groupBy } from "../../../common/collections.js";
import { hasModifier, type Listing } from "../../api/listing.js";
import {
  type Api,
  type ApiMember,
  type ApiType,
  declarationOf,
  isType,
  readApi,
  typeOf,
  typesIn,
} from "../../api/read-api.js";
import { nameWithin } from "../../api/references.js";
import { isDelegate, isOwn, type Type } from "../../api/type.js";
import { splitDelegate } from "./fit.js";

export type Way = "passed" | "received";

/** The names of a binding's types that the callers of its dependents pass, and that they receive. */
export type Ways = Record<Way, Set<string>>;

type Flow = [name: string, way: Way];

const opposite = { passed: "received", received: "passed" } as const;

/** `api` is that of the binding with this ID. */
export function dependentsWays(id: string, api: Api, dependents: Listing[]): Ways {
  const ways: Ways = { passed: new Set(), received: new Set() };
  if (dependents.length === 0) return ways;
  const pending = dependents.flatMap((listing) =>
    flowsIn(readApi(listing)).flatMap(([name, way]): Flow[] => {
      const own = nameWithin(id, name);
      return own === undefined ? [] : [[own, way]];
    }),
  );
  const parts = groupBy(api.items.values(), (item) => declarationOf(item).name);
  for (const [name, way] of pending) {
    if (ways[way].has(name)) continue;
    ways[way].add(name);
    for (const item of parts.get(name) ?? []) pending.push(...flowsOf(api, item, way));
  }
  return ways;
}

function flowsIn(api: Api): Flow[] {
  return [...api.items.values()].flatMap((item) => {
    const { mapping } = typeOf(api, declarationOf(item)) ?? {};
    // An input type repeats a signature, and callers receive a holder of values, such as `Exports`.
    if (hasModifier(mapping, "derived")) return [];
    const ways: Way[] = mapping ? ["passed", "received"] : ["received"];
    return ways
      .filter((way) => !hasModifier(mapping, opposite[way]))
      .flatMap((way) => flowsOf(api, item, way));
  });
}

/** What goes which way when a value of the item's type goes `way`. */
function flowsOf(api: Api, item: ApiType | ApiMember, way: Way): Flow[] {
  if (isType(item)) return typesIn(item).flatMap((type) => flowsOfType(type, way));
  const { kind, name, owner, parameters, result, settable, isStatic, mapping } = item;
  const isConversion = name === "op_Implicit" && isOwn(result);
  if (isConversion) return parameters.flatMap(({ type }) => flowsOfType(type, way));
  if (kind === "case") return flowsOfType(result, way);
  if (hasModifier(mapping, "derived") || mapping.typescript === "") return [];
  // Callers may implement an interface that they pass. The package implements all else.
  const isInterface = !isStatic && typeOf(api, owner)?.kind === "interface";
  const from = isInterface ? way : "received";
  return [
    ...flowsOfType(result, from),
    ...(settable && !isInterface ? flowsOfType(result, "passed") : []),
    ...parameters.flatMap(({ type }) => flowsOfType(type, opposite[from])),
  ];
}

function flowsOfType(type: Type, way: Way): Flow[] {
  if (!isDelegate(type))
    return [[type.name, way], ...type.args.flatMap((each) => flowsOfType(each, way))];
  const [parameters, result] = splitDelegate(type);
  return [
    ...parameters.flatMap((each) => flowsOfType(each, opposite[way])),
    ...flowsOfType(result, way),
  ];
}

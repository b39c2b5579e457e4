// Reads the declarations that `types/hoist.ts` requests for anonymous object types.
import { hoistedName } from "../../model/names/hoisted-name.js";
import type { TsObject } from "../../model/ts-tree.js";
import { readSharedMembers } from "../members/read-shared-members.js";
import { sourceOf } from "../names/source.js";
import { outerParameters, structureOf } from "../names/structure.js";
import { typeText } from "../notes.js";
import { namedParameters, type Reader, type Request, scopeAt, withParameters } from "../reader.js";
import { emptyObject } from "./header.js";
import { readObject } from "./read-object.js";

/**
 * In `Page<T>`, the literal `{ item: T }` becomes an interface with `T` as its own type parameter.
 */
export function readHoistedLiteral(
  reader: Reader,
  id: string,
  { node, position }: Extract<Request, { kind: "literal" }>,
): TsObject {
  const { checker } = reader;
  const parameters = namedParameters(outerParameters(checker, node));
  const scope = withParameters(scopeAt(reader, position), parameters);
  return readObject(scope, checker.getTypeFromTypeNode(node), {
    id,
    name: hoistedName(position, []),
    source: sourceOf(node, position.origin.path),
    exported: false,
  });
}

/**
 * `Partial<Box<A>>` and `Partial<Box<B>>` are one declaration, so its type parameters get new
 * names.
 */
export function readHoistedComputed(
  reader: Reader,
  id: string,
  { kind, type, position, expansionDepth }: Extract<Request, { expansionDepth: number }>,
): TsObject {
  const { parameters, traits } = structureOf(reader, type);
  const scope = withParameters(
    scopeAt(reader, position, expansionDepth),
    parameters.map((each, index) => [each, "TUVWXYZ"[index] ?? "T"]),
  );
  const header = {
    id,
    name: hoistedName(position, traits),
    source: { origin: position.origin, text: typeText(scope, type) },
    exported: false,
  };
  if (kind === "computed") return readObject(scope, type, header);
  const object = emptyObject(header, "interface", [...scope.parameters.values()]);
  return { ...object, members: readSharedMembers(scope, type) };
}

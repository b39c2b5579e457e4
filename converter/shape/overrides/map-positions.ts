// `map` at a property, a parameter or a result, for a type that has no name to be mapped by.
import { isKeyword } from "../../model/ts-types.js";
import type { TsDeclaration, TsMember, TsType } from "../../model/ts-tree.js";
import { externalId } from "../../model/external-id.js";
import type { ExternalType, Overriding } from "../../model/overrides.js";
import { pathOf } from "../../model/symbol-paths.js";
import { findFamilies } from "./relatives.js";
import { rewriteParts, rewriteType } from "../../model/walk-ts-tree.js";

/** The paths of a member's positions: its own, or `parse.text` and `parse.result`. */
export function positionsOf(member: TsMember): string[] {
  const path = pathOf(member);
  if (!("signatures" in member)) return [path];
  const names = member.signatures.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  return [...names, ...(member.kind === "constructor" ? [] : ["result"])].map(
    (name) => `${path}.${name}`,
  );
}

export function mapPositions(
  declarations: TsDeclaration[],
  targets: ReadonlyMap<string, ExternalType>,
  overriding: Overriding,
): TsDeclaration[] {
  if (targets.size === 0) return declarations;
  const objects = declarations.filter((each) => each.kind === "object");
  const placeOf = ({ source: { origin, text } }: TsMember): string =>
    `${origin.file}:${origin.line}:${text}`;
  const named = objects
    .flatMap(({ members }) => members)
    .filter((member) => positionsOf(member).some((each) => targets.has(each)));
  const pathsByPlace = new Map(named.map((member) => [placeOf(member), pathOf(member)]));
  // A copy in a subtype or a mapped type has a path of its own, and the same declaration.
  const originalPath = (member: TsMember): string =>
    named.includes(member) ? pathOf(member) : (pathsByPlace.get(placeOf(member)) ?? "");
  /** `peers` are the types at the same position, in all overloads. */
  function at(path: string, type: TsType, peers = [type]): TsType {
    const external = targets.get(path);
    if (!external) return type;
    const target: TsType = { kind: "reference", id: externalId(external), args: [] };
    return peers.some(hasLoss) ? replaceLosses(type, target) : replaceWhole(type, target);
  }

  function mapMember(member: TsMember): TsMember {
    const path = originalPath(member);
    if (member.kind === "iterator") return { ...member, element: at(path, member.element) };
    if (!("signatures" in member)) return { ...member, type: at(path, member.type) };
    const parameters = member.signatures.flatMap((each) => each.parameters);
    const typesOf = (name: string): TsType[] =>
      parameters.flatMap((each) => (each.name === name ? each.type : []));
    const results = member.signatures.map(({ result }) => result);
    const signatures = member.signatures.map((signature) => ({
      ...signature,
      parameters: signature.parameters.map((each) => ({
        ...each,
        type: at(`${path}.${each.name}`, each.type, typesOf(each.name)),
      })),
      result: at(`${path}.result`, signature.result, results),
    }));
    return { ...member, signatures };
  }

  const familyOf = findFamilies(declarations, overriding);
  const byId = new Map(objects.map((each) => [each.id, each]));
  function fieldPath(owner: string, name: string): string {
    const members = [...familyOf(owner)].flatMap((id) => byId.get(id)?.members ?? []);
    const property = members.find((each) => each.kind === "property" && each.key.name === name);
    return property ? originalPath(property) : "";
  }
  return declarations.map((each) =>
    each.kind === "object"
      ? {
          ...each,
          members: each.members.map(mapMember),
          fields: each.fields?.map((field) => ({
            ...field,
            type: at(fieldPath(each.id, field.name), field.type),
          })),
        }
      : each,
  );
}

function hasLoss(type: TsType): boolean {
  const losses = new Set<TsType["loss"]>([undefined]);
  rewriteType(type, (part) => {
    losses.add(part.loss);
    return part;
  });
  return losses.size > 1;
}

/** `Promise<object>` stays a promise. */
function replaceLosses(type: TsType, target: TsType): TsType {
  return type.loss ? target : rewriteParts(type, (part) => replaceLosses(part, target));
}

/** It stays as optional as it was. */
function replaceWhole(type: TsType, target: TsType): TsType {
  const absent =
    type.kind === "union"
      ? type.members.filter((each) => isKeyword(each, "undefined") || isKeyword(each, "null"))
      : [];
  return type.kind === "union" && absent.length > 0
    ? { ...type, tag: undefined, members: [target, ...absent] }
    : target;
}

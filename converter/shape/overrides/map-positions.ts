// `map` for a property, a parameter or a result, whose type has no name that could be mapped.
//
//   map: { load.result: Acme.Config }   load(): Promise<object>   →   load(): Promise<Acme.Config>
import { externalId } from "../../model/names/external-id.js";
import { pathOf } from "../../model/names/symbol-paths.js";
import type { TsMember, TsPackage, TsType } from "../../model/ts-tree.js";
import { isKeyword } from "../../model/ts-types.js";
import { rewriteParts, rewriteType } from "../../model/walk-ts-tree.js";
import { declarationKey } from "./find-symbols.js";
import type { OverridePlan, Overriding } from "./overriding.js";
import { indexSupertypes } from "./supertypes.js";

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
  source: TsPackage,
  { maps: { positions: targets } }: OverridePlan,
  state: Overriding,
): TsPackage {
  if (targets.size === 0) return source;
  const { declarations } = source;
  const objects = declarations.filter((each) => each.kind === "object");
  const named = objects
    .flatMap(({ members }) => members)
    .filter((member) => positionsOf(member).some((each) => targets.has(each)));
  const pathsByDeclaration = new Map(
    named.map((member) => [declarationKey(member), pathOf(member)]),
  );
  // A copy in a subtype or a mapped type has a path of its own, and the same declaration.
  const originalPath = (member: TsMember): string =>
    named.includes(member)
      ? pathOf(member)
      : (pathsByDeclaration.get(declarationKey(member)) ?? "");
  /** If any overload has a loss at this position, only the parts with a loss are replaced. */
  function at(path: string, type: TsType, inOverloads = [type]): TsType {
    const external = targets.get(path);
    if (!external) return type;
    const target: TsType = { kind: "reference", id: externalId(external), args: [] };
    return inOverloads.some(hasLoss) ? replaceLosses(type, target) : replaceWhole(type, target);
  }

  function mapMember(member: TsMember): TsMember {
    const path = originalPath(member);
    if (path) state.notes?.push({ path: pathOf(member), rule: "mapped" });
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

  const withSupertypes = indexSupertypes(declarations, state);
  const byId = new Map(objects.map((each) => [each.id, each]));
  function fieldPath(owner: string, name: string): string {
    const members = [...withSupertypes(owner)].flatMap((id) => byId.get(id)?.members ?? []);
    const property = members.find((each) => each.kind === "property" && each.key.name === name);
    return property ? originalPath(property) : "";
  }
  const mapped = declarations.map((each) =>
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
  return { ...source, declarations: mapped };
}

function hasLoss(type: TsType): boolean {
  const losses = new Set<TsType["loss"]>([undefined]);
  rewriteType(type, (part) => {
    losses.add(part.loss);
    return part;
  });
  return losses.size > 1;
}

/** `Promise<object>` becomes `Promise<Target>`. */
function replaceLosses(type: TsType, target: TsType): TsType {
  return type.loss ? target : rewriteParts(type, (part) => replaceLosses(part, target));
}

/** `string | undefined` becomes `Target | undefined`. */
function replaceWhole(type: TsType, target: TsType): TsType {
  const absent =
    type.kind === "union"
      ? type.members.filter((each) => isKeyword(each, "undefined", "null"))
      : [];
  return type.kind === "union" && absent.length > 0
    ? { ...type, tag: undefined, members: [target, ...absent] }
    : target;
}

// `map` for named types: puts an existing F# type in place of each mention.
//
//   map: { Count: int }   size(): Count   →   size(): int
//
// Nothing is known of the F# type's members. So a subtype still inherits the base that Bindery
// makes, and gains a conversion to the F# type.
import { externalId, isExternal } from "../../model/names/external-id.js";
import { isCore } from "../../model/fs-types.js";
import type { ExternalType } from "../../model/overrides.js";
import { pathOf } from "../../model/names/symbol-paths.js";
import {
  defaultsSuffix,
  type TsAlias,
  type TsDeclaration,
  type TsMember,
  type TsObject,
  type TsPackage,
  type TsType,
} from "../../model/ts-tree.js";
import { rewriteDeclaration, rewriteParts, rewriteType } from "../../model/walk-ts-tree.js";
import type { OverridePlan, Overriding } from "./overriding.js";
import { indexSupertypes, originalId, synonymTarget } from "./supertypes.js";

const abbreviationId = (id: string): string => `${id}#mapped`;

export function mapTypes(
  source: TsPackage,
  { maps: { targets } }: OverridePlan,
  state: Overriding,
): TsPackage {
  if (targets.size === 0) return source;
  const byId = new Map(source.declarations.map((each) => [each.id, each]));
  const withSupertypes = indexSupertypes(source.declarations, state);
  const isDefaults = (id: string): boolean => id.endsWith(defaultsSuffix);
  const genericOf = (id: string): string =>
    isDefaults(id) ? id.slice(0, -defaultsSuffix.length) : id;
  const targetOf = (id: string): ExternalType | undefined =>
    targets.get(genericOf(id)) ?? targets.get(id);

  /**
   * `[string]` for plain `Box`, given `Box<T = string>`. Empty if another binding has them and they
   * are not `obj`.
   */
  function defaultArguments(id: string): TsType[] {
    const own = byId.get(id);
    if (own?.kind === "alias" && own.type.kind === "reference") return own.type.args.map(deep);
    const target = state.linked.get(id)?.target;
    const args = target?.kind === "named" ? target.args : [];
    return args.every((each) => isCore(each, "obj"))
      ? args.map(() => ({ kind: "keyword", name: "any" }))
      : [];
  }

  function replace(type: TsType): TsType {
    const target = type.kind === "reference" ? targetOf(type.id) : undefined;
    if (type.kind !== "reference" || !target) return type;
    const args = isDefaults(type.id) && target.arity > 0 ? defaultArguments(type.id) : type.args;
    if (args.length < target.arity) return type;
    return { ...type, id: externalId(target), args: args.slice(0, target.arity) };
  }
  const deep = (type: TsType): TsType => rewriteType(type, replace);

  function mapObject(original: TsObject, mapped: TsObject): TsObject {
    const members = mapped.members.map(withoutExternalConstraints);
    const bases = original.bases.map((base) => rewriteParts(base, deep));
    if (original.form === "extension") {
      // Callers hold the F# type, so that is the one to extend, if it has the same type parameters.
      const fits = mapped.bases.every(
        (base) => "args" in base && base.args.length === original.typeParameters.length,
      );
      return { ...mapped, members, bases: fits ? mapped.bases : bases };
    }
    // F# does not chain implicit conversions, so each mapped ancestor needs its own.
    const ancestors = [...withSupertypes(original.id)].map((id) =>
      replace({ kind: "reference", id, args: [] }),
    );
    const conversions = [...mapped.bases, ...ancestors].filter(
      (type) => type.kind === "reference" && isExternal(type.id),
    );
    return { ...mapped, members, bases, conformsTo: [...mapped.conformsTo, ...conversions] };
  }

  /** An exported type keeps its name, as an abbreviation of the F# type. */
  function abbreviate({ id, name, typeParameters, source }: TsDeclaration): TsAlias {
    const args = typeParameters.map((parameter): TsType => ({
      kind: "parameter",
      name: parameter,
    }));
    return {
      kind: "alias",
      id: abbreviationId(id),
      name: { ...name, sameAs: name.sameAs && abbreviationId(name.sameAs) },
      typeParameters,
      source,
      exported: true,
      type: replace({ kind: "reference", id, args }),
      synonym: true,
    };
  }

  const declarations = source.declarations.flatMap((original): TsDeclaration[] => {
    const isReplaced = !!targetOf(original.id);
    const rewritten = rewriteDeclaration(original, replace);
    const mapped =
      original.kind === "object" && rewritten.kind === "object"
        ? mapObject(original, rewritten)
        : isReplaced && original.kind === "alias" && synonymTarget(original) !== undefined
          ? { ...original, type: rewriteParts(original.type, deep) }
          : rewritten;
    if (!isReplaced) return [mapped];
    state.notes?.push({ path: pathOf(original), rule: "mapped" });
    // The original stays as `<Name>Base`, which is written only if something inherits it.
    const name = {
      ...mapped.name,
      candidates: [`${mapped.name.candidates[0]}Base`] as [string],
      rank: "declared" as const,
    };
    return [
      { ...mapped, name, exported: false },
      ...(original.exported ? [abbreviate(original)] : []),
    ];
  });
  const values = source.values.map((value) =>
    targetOf(originalId(value.boundBy, byId)) ? { ...value, boundBy: "" } : value,
  );
  return { ...source, declarations, values };
}

/** `T extends Mapped` would refuse every subtype, since those only convert to the F# type. */
function withoutExternalConstraints(member: TsMember): TsMember {
  if (!("signatures" in member)) return member;
  const signatures = member.signatures.map((signature) => {
    const dropped = signature.typeParameters.filter(
      ({ constraint }) => constraint?.kind === "reference" && isExternal(constraint.id),
    );
    return {
      ...signature,
      typeParameters: signature.typeParameters.map((each) =>
        dropped.includes(each) ? { name: each.name } : each,
      ),
      losses: [...signature.losses, ...dropped.map(() => "constraint-dropped" as const)],
    };
  });
  return { ...member, signatures };
}

// For code in the Fable.React style: a component's props as a union for `keyValueList`.
import type { TsMember, TsObject, TsSignature } from "../model/ts-tree.js";
import { literalCaseNames } from "./case-names.js";
import { expand } from "./heads.js";
import { lowerOptional, lowerType } from "./lower-type.js";
import { declare, helper, type Lowering } from "./lowering.js";
import { literalCase } from "./nominal-union.js";
import type { FsCase, FsType } from "../model/fs-tree.js";
import { argumentsOf, core, isCore, selfType, variablesOf } from "../model/fs-types.js";

const custom: FsCase = {
  name: "Custom",
  attributes: [{ name: "Erase" }],
  payload: core("fields", core("string"), core("obj")),
};

/** Returns the IDs of the unions. */
export function declarePropUnions(lowering: Lowering): string[] {
  const objects = [...lowering.sources.values()].filter((each) => each.kind === "object");
  return objects.flatMap((owner) =>
    owner.members.flatMap((member) => {
      const signatures = "signatures" in member ? member.signatures : [];
      const [named, spread] = (["element", "spread"] as const).map((wanted) =>
        signatures.find(({ variant }) => variant === wanted),
      );
      return named && spread ? declarePropUnion(lowering, owner, member, named, spread) : [];
    }),
  );
}

function declarePropUnion(
  lowering: Lowering,
  owner: TsObject,
  member: TsMember,
  named: TsSignature,
  spread: TsSignature,
): string {
  const component =
    "key" in member ? member.key.name : owner.name.candidates[0].replace(/(Props)?Component$/, "");
  const keys = named.parameters.map(({ name }) => name);
  const names = literalCaseNames(keys, [custom.name, "ToProps"]);
  const cases = named.parameters.map(({ name, type }, index) => ({
    ...literalCase(names[index] ?? "", name),
    payload: payloadOf(lowering, lowerOptional(lowering, type)),
  }));
  const [result = core("obj")] = spread.parameters.map(({ type }) =>
    lowerType(lowering, type, "out"),
  );
  const { origin } = member.source;
  const heading = {
    id: `${owner.id}/${component}#props`,
    kind: "union" as const,
    wantedName: {
      module: owner.name.module,
      candidates: [`${component}Prop`] as [string],
      rank: "hoisted" as const,
      traits: [],
    },
    typeParameters: variablesOf([result, ...cases.map(({ payload }) => payload)]),
    source: { origin: { ...origin, path: `${origin.path}.props` }, text: `props of ${component}` },
    exported: true,
  };
  const toProps = helper({
    name: "ToProps",
    parameters: [{ name: "props", type: core("list", selfType(heading)) }],
    result,
    body: "keyValueList",
  });
  lowering.heads.set(heading.id, { kind: "union", variables: heading.typeParameters });
  lowering.declarations.set(
    heading.id,
    declare(heading, {
      attributes: [
        { name: "RequireQualifiedAccess" },
        { name: "NoComparison" },
        { name: "NoEquality" },
      ],
      cases: [...cases, custom],
      members: [toProps],
    }),
  );
  return heading.id;
}

/** A case takes no lambda for a delegate. With one argument, an F# function is the same JavaScript. */
function payloadOf(lowering: Lowering, type: FsType): FsType {
  const plain = expand(lowering, type);
  if (!isCore(plain, "Func", "Action")) return type;
  const types = [...argumentsOf(plain), ...(isCore(plain, "Action") ? [core("unit")] : [])];
  if (types.length > 2) return type;
  return core("function", ...(types.length === 1 ? [core("unit")] : []), ...types);
}

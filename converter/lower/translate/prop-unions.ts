// For code in the Fable.React style, a component's props are also a union for `keyValueList`:
// `Button(props: { disabled?: boolean })` gives `ButtonProp` with the case `Disabled of bool`.
import type { FsCase, FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, isCore, selfType, variablesOf } from "../../model/fs-types.js";
import type { TsMember, TsObject, TsSignature } from "../../model/ts-tree.js";
import { literalCaseNames } from "../names/case-names.js";
import { type Heading, makeDeclaration, makeMember } from "../nodes.js";
import { expand } from "../type-queries.js";
import { literalCase, qualifiedAccess } from "./unions/literals.js";
import { translateOptional } from "./parameters.js";
import { declare, type Translator } from "./translator.js";
import { translateType } from "./types.js";

const custom: FsCase = {
  name: "Custom",
  attributes: [{ name: "Erase" }],
  payload: core("fields", core("string"), core("obj")),
};

/** Returns the IDs of the unions. */
export function declarePropUnions(translator: Translator): string[] {
  const objects = [...translator.sources.values()].filter((each) => each.kind === "object");
  return objects.flatMap((owner) =>
    owner.members.flatMap((member) => {
      const signatures = "signatures" in member ? member.signatures : [];
      const [named, spread] = (["element", "spread"] as const).map((wanted) =>
        signatures.find(({ variant }) => variant === wanted),
      );
      return named && spread ? declarePropUnion(translator, owner, member, named, spread) : [];
    }),
  );
}

function declarePropUnion(
  translator: Translator,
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
    payload: asPayload(translator, translateOptional(translator, type)),
  }));
  const [props = core("obj")] = spread.parameters.map(({ type }) =>
    translateType(translator, type, "out"),
  );
  const { origin } = member.source;
  const heading: Heading = {
    id: `${owner.id}/${component}#props`,
    wantedName: {
      module: owner.name.module,
      candidates: [`${component}Prop`],
      rank: "hoisted",
      traits: [],
    },
    typeParameters: variablesOf([props, ...cases.map(({ payload }) => payload)]),
    source: { origin: { ...origin, path: `${origin.path}.props` }, text: `props of ${component}` },
    exported: true,
  };
  const toProps = makeMember({
    name: "ToProps",
    parameters: [{ name: "props", type: core("list", selfType(heading)) }],
    result: props,
    body: "keyValueList",
    rules: [{ rule: "prop-union" }],
  });
  const declaration = makeDeclaration(heading, {
    kind: "union",
    attributes: [qualifiedAccess, { name: "NoComparison" }, { name: "NoEquality" }],
    cases: [...cases, custom],
    members: [toProps],
    rules: [{ rule: "prop-union" }],
  });
  declare(translator, declaration, { kind: "union", variables: heading.typeParameters });
  return heading.id;
}

/**
 * F# turns no lambda into a delegate for a union's case. So `Action<Event>` is `Event -> unit`, which
 * compiles to the same JavaScript as long as it has one argument.
 */
function asPayload(translator: Translator, type: FsType): FsType {
  const plain = expand(translator, type);
  if (!isCore(plain, "Func", "Action")) return type;
  const types = [...argumentsOf(plain), ...(isCore(plain, "Action") ? [core("unit")] : [])];
  if (types.length > 2) return type;
  return core("function", ...(types.length === 1 ? [core("unit")] : []), ...types);
}

// For code in the Fable.React style, a component's props can also be a list for `keyValueList`:
// `Button(props: { disabled?: boolean })` gives `ButtonProp.Disabled true`, which is `["disabled", true]`.
// It is written like a union's case. A real union is a class, which Fable cannot take from an assembly.
import type { FsMember, FsParameter, FsType } from "../../model/fs-tree.js";
import { argumentsOf, core, isCore, selfType, variablesOf } from "../../model/fs-types.js";
import type { TsMember, TsObject, TsSignature } from "../../model/ts-tree.js";
import { emit, jsLiteral } from "../interop/javascript.js";
import { literalCaseNames } from "../names/case-names.js";
import { type Heading, makeDeclaration, makeMember } from "../nodes.js";
import { expand } from "../type-queries.js";
import { translateOptional } from "./parameters.js";
import { declare, type Translator } from "./translator.js";
import { translateType } from "./types.js";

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
  const names = literalCaseNames(keys, ["Custom", "ToProps"]);
  const values = named.parameters.map(({ type }) =>
    asPayload(translator, translateOptional(translator, type)),
  );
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
    typeParameters: variablesOf([props, ...values]),
    source: { origin: { ...origin, path: `${origin.path}.props` }, text: `props of ${component}` },
    exported: true,
  };
  const self = selfType(heading);
  const pairs = values.map((type, at) =>
    helper(names[at] ?? "", [{ name: "value", type }], self, `[${jsLiteral(keys[at] ?? "")}, $0]`),
  );
  const anyPair = [
    { name: "key", type: core("string") },
    { name: "value", type: core("obj") },
  ];
  const list = [{ name: "props", type: core("list", self) }];
  const declaration = makeDeclaration(heading, {
    kind: "interface",
    attributes: [{ name: "Interface" }],
    members: [
      ...pairs,
      helper("Custom", anyPair, self, "[$0, $1]"),
      helper("ToProps", list, props, "Object.fromEntries($0)"),
    ],
    rules: [{ rule: "prop-union" }],
  });
  declare(translator, declaration, { kind: "interface", variables: heading.typeParameters });
  return heading.id;
}

function helper(
  name: string,
  parameters: FsParameter[],
  result: FsType,
  template: string,
): FsMember {
  const rules = [{ rule: "prop-union" } as const];
  return makeMember({ name, parameters, result, attributes: [emit(template)], rules });
}

/**
 * `Action<Event>` is `Event -> unit`, so that a function value fits as well as a lambda. It compiles to
 * the same JavaScript as long as it has one argument.
 */
function asPayload(translator: Translator, type: FsType): FsType {
  const plain = expand(translator, type);
  if (!isCore(plain, "Func", "Action")) return type;
  const types = [...argumentsOf(plain), ...(isCore(plain, "Action") ? [core("unit")] : [])];
  if (types.length > 2) return type;
  return core("function", ...(types.length === 1 ? [core("unit")] : []), ...types);
}

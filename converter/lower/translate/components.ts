// A component is written in JSX and never called, so that its framework decides when it runs.
// `Button(props: { label: string })` is `Button(label = "Save")` and `Button(props)`.
import type { FsMember, FsParameter } from "../../model/fs-tree.js";
import { core } from "../../model/fs-types.js";
import { noting } from "../../model/rules.js";
import type { TsMember, TsSignature } from "../../model/ts-tree.js";
import { fitsAttribute } from "../interop/jsx-attributes.js";
import { expandsTo } from "../type-queries.js";
import { translateFields } from "./parameters.js";
import type { Translator } from "./translator.js";
import { translateType } from "./types.js";

export function isJsx({ variant }: TsSignature): boolean {
  return variant === "element" || variant === "spread";
}

/** `blank` has the parts that all kinds of member share. */
export function translateComponent(
  translator: Translator,
  blank: FsMember,
  member: TsMember & { signatures: TsSignature[] },
): FsMember[] {
  const named = member.signatures.find(({ variant }) => variant === "element");
  const takesNodes = named?.parameters.some(({ holdsNodes }) => holdsNodes) ?? true;
  return member.signatures.filter(isJsx).flatMap((signature): FsMember | [] => {
    const method: FsMember = {
      ...blank,
      name: member.kind === "call" ? "Render" : blank.name,
      typeParameters: signature.typeParameters.map(({ name }) => ({ name })),
      result: { ...translateType(translator, signature.result, "out"), isRendered: true },
      losses: signature.losses,
      rules: noting(blank, "component"),
    };
    if (signature.variant === "element") {
      const parameters = namedProps(translator, signature);
      const fitsAttributes = parameters.every((each) => fitsAttribute(translator, each));
      const js = { kind: "element", props: "named", fitsAttributes, takesNodes } as const;
      return { ...method, role: "named", parameters, firstField: 0, js };
    }
    const parameters = signature.parameters.map(({ name, type }) => ({
      name,
      type: translateType(translator, type, "in"),
    }));
    // `Button(props: obj)` would also take `Button("Save")`, whose argument is a child.
    if (
      method.form === "static" &&
      parameters.some(({ type }) => expandsTo(translator, type, "obj"))
    )
      return [];
    const js = { kind: "element", props: "object", takesNodes } as const;
    return { ...method, role: "variant", parameters, js };
  });
}

/** JSX gives every component a `key`. */
function namedProps(translator: Translator, { parameters }: TsSignature): FsParameter[] {
  const props = translateFields(translator, parameters);
  if (props.some(({ name }) => name === "key")) return props;
  return [...props, { name: "key", type: core("string"), optional: true }];
}

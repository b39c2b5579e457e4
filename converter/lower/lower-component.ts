// A component is written in JSX and never called, so that its framework decides when it runs.
import { uniqueBy } from "../../common/collections.js";
import type { TsAccess, TsMember, TsSignature } from "../model/ts-tree.js";
import { emit, targetOf } from "./emit.js";
import { fieldParameters } from "./factories.js";
import { withFieldOverloads } from "./field-overloads.js";
import { casesOf, erasedKey, expand } from "./heads.js";
import { fitsAttribute } from "./jsx-attributes.js";
import { formIn, type Host } from "./lower-property.js";
import { lowerType } from "./lower-type.js";
import { helper, type Lowering } from "./lowering.js";
import { signatureKey } from "./settle-overloads.js";
import type { FsAttribute, FsMember, FsParameter, FsType } from "../model/fs-tree.js";
import { core, isCore } from "../model/fs-types.js";

export function isJsx({ variant }: TsSignature): boolean {
  return variant === "element" || variant === "spread";
}

export function lowerComponent(
  lowering: Lowering,
  host: Host,
  name: string,
  member: TsMember & { signatures: TsSignature[] },
): FsMember[] {
  const tag = tagOf(name, member.access);
  const named = member.signatures.find(({ variant }) => variant === "element");
  const takesChildren = named?.parameters.some(({ holdsNodes }) => holdsNodes) ?? true;
  const methods = member.signatures.filter(isJsx).flatMap((signature) => {
    const method = helper({
      name: member.kind === "call" ? name.replace("Invoke", "Render") : name,
      form: formIn(host, member),
      typeParameters: signature.typeParameters.map((each) => ({ name: each.name })),
      result: { ...lowerType(lowering, signature.result, "out"), isRendered: true },
      role: signature.variant === "element" ? "named" : "variant",
      from: member,
      source: member.source,
      losses: signature.losses,
    });
    return signature.variant === "element"
      ? withNamedProps(lowering, method, signature, tag)
      : withSpreadProps(lowering, method, signature, tag).slice(0, takesChildren ? undefined : 1);
  });
  return uniqueBy(methods, (method) => signatureKey(lowering, method));
}

interface Tag {
  /** For a method whose named arguments are the props. */
  named: FsAttribute[];
  /** The same, for props that would not survive as attributes. */
  gathered: FsAttribute[];
  /** For a method whose `$1` is the props object. */
  spread: (children?: string) => FsAttribute[];
}

function tagOf(name: string, access: TsAccess | undefined): Tag {
  const { root, expression } = targetOf(undefined, access);
  const element = (tag: string, children?: string): string =>
    children ? `<${tag} {...$1}>{${children}}</${tag}>` : `<${tag} {...$1} />`;
  // Only a capitalised name can be a tag, so any other expression is given one.
  const spread = (children?: string): FsAttribute[] => [
    ...(root ? [root] : []),
    emit(`(($Tag) => ${element("$Tag", children)})(${expression})`),
  ];
  const gathered: FsAttribute[] = [{ name: "ParamObject", from: 0 }, ...spread()];
  if (
    root?.name === "Import" &&
    expression === "$0" &&
    /^([A-Z]|default$)|\./.test(root.selector)
  ) {
    // Fable names a default import after its module, and JSX takes a lower-case name for HTML.
    const alias = /^[A-Z]\w*$/.test(name) ? name : "Component";
    const imported =
      root.selector === "default" ? { ...root, selector: `default as ${alias}` } : root;
    return {
      named: [imported, { name: "JSX.Component" }],
      gathered,
      spread: (children) => [imported, emit(element("$0", children))],
    };
  }
  return { named: gathered, gathered, spread };
}

function withNamedProps(
  lowering: Lowering,
  method: FsMember,
  { parameters: props }: TsSignature,
  tag: Tag,
): FsMember[] {
  const all = fieldParameters(lowering, props);
  if (!all.some(({ name }) => name === "key"))
    all.push({ name: "key", type: core("string"), optional: true });
  const children = all.find(({ name }) => name === "children");
  const others = all.filter((each) => each !== children);
  const forms =
    children && props.some(({ holdsNodes }) => holdsNodes)
      ? childrenForms(lowering, children, method.result)
      : [children];
  const attributes = all.every((each) => fitsAttribute(lowering, each)) ? tag.named : tag.gathered;
  return forms.flatMap((form) => {
    // As early as F# allows, so that the children need no name.
    const place = form?.optional ? others.filter(({ optional }) => !optional).length : 0;
    const parameters = form ? others.toSpliced(place, 0, form) : others;
    const overload = { ...method, attributes, parameters };
    return withFieldOverloads(lowering, overload, form && !form.optional ? 1 : 0);
  });
}

/** The first takes the props alone, and the others children too. */
function withSpreadProps(
  lowering: Lowering,
  method: FsMember,
  { parameters }: TsSignature,
  tag: Tag,
): FsMember[] {
  const props = parameters.map(({ name, type }) => ({
    name,
    type: lowerType(lowering, type, "in"),
  }));
  // It would take the calls whose first argument is a child.
  if (method.form === "static" && props.some(({ type }) => isCore(expand(lowering, type), "obj")))
    return [];
  const children = childrenForms(
    lowering,
    { name: "children", type: method.result },
    method.result,
  );
  return [
    { ...method, attributes: tag.spread(), parameters: props },
    ...children.map((form) => ({
      ...method,
      attributes: tag.spread("$2"),
      parameters: [...props, form],
    })),
  ];
}

/**
 * Neither an array literal nor a lambda converts to a union, so each has a form of its own. Text
 * goes through `OneOf`, since Fable would write a bare string into the JSX without escaping it.
 */
function childrenForms(lowering: Lowering, children: FsParameter, element: FsType): FsParameter[] {
  const own = isCore(expand(lowering, children.type), "obj") ? [] : [children.type];
  const single = uniqueBy([core("string"), element, ...own], (type) => erasedKey(lowering, type));
  const lambda = casesOf(lowering, children.type)?.find((type) =>
    isCore(expand(lowering, type), "Func"),
  );
  return [
    { ...children, type: core("OneOf", ...single) },
    ...[core("array", element), ...(lambda ? [lambda] : [])].map((type) => ({
      name: children.name,
      type,
    })),
  ];
}

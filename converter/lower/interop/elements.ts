// The attributes of a component, by which a call compiles to a JSX element.
import type { FsAttribute, FsMember, JsElement } from "../../model/fs-tree.js";
import type { TsMember } from "../../model/ts-tree.js";
import { emit, ownerTarget } from "./javascript.js";

export function elementAttributes(
  member: FsMember,
  from: TsMember,
  { props, fitsAttributes }: JsElement,
): FsAttribute[] {
  const { root, expression } = ownerTarget(from.access);
  const element = (tag: string): string =>
    props === "object and children" ? `<${tag} {...$1}>{$2}</${tag}>` : `<${tag} {...$1} />`;
  const tag = expression === "$0" ? importAsTag(root, member, from) : undefined;
  if (tag && props !== "named") return [tag, emit(element("$0"))];
  if (tag && fitsAttributes) return [tag, { name: "JSX.Component" }];
  return [
    ...(props === "named" ? [{ name: "ParamObject", from: 0 } as const] : []),
    ...(root ? [root] : []),
    // Only a capitalised name can be a tag, so any other expression is given one.
    emit(`(($Tag) => ${element("$Tag")})(${expression})`),
  ];
}

/** Undefined if JSX would take the imported name for an HTML tag, as it does any in lower case. */
function importAsTag(
  root: FsAttribute | undefined,
  { name }: FsMember,
  from: TsMember,
): FsAttribute | undefined {
  if (root?.name !== "Import") return undefined;
  if (root.selector !== "default") return /^[A-Z]|\./.test(root.selector) ? root : undefined;
  // Fable would name a default import after its module.
  const wanted = from.kind === "call" ? name.replace("Render", "Invoke") : name;
  return { ...root, selector: `default as ${/^[A-Z]\w*$/.test(wanted) ? wanted : "Component"}` };
}

// A component is called with its props as named arguments. Fable compiles that back to JSX.
//
//   <Button disabled>Save</Button>   ->   Button(children = "Save", disabled = true)
import ts from "../../../read/typescript.cjs";
import { core } from "../../../model/fs-types.js";
import { identifier } from "../../../print/escape.js";
import {
  applied,
  atom,
  bracketed,
  called,
  type Code,
  dot,
  followedBy,
  inLine,
  item,
  unit,
} from "../code.js";
import { isFunctionValue } from "../../syntax.js";
import { signaturesOf } from "../calls.js";
import { resolve } from "../references.js";
import { staticMembers } from "../statics.js";
import { giveUp, type MembersReference, type Reference, type Translation } from "../translation.js";
import { choicesOf, is, supportName, typeName } from "../types.js";
import { asText, stringCode } from "../values/literals.js";
import { assigned, type Field, namedArgument } from "../values/objects.js";

export type Jsx = ts.JsxElement | ts.JsxSelfClosingElement | ts.JsxFragment;

const element = core("JSX.Element");

export function jsx(translation: Translation, node: Jsx): Code {
  const children = childrenOf(translation, ts.isJsxSelfClosingElement(node) ? [] : node.children);
  if (ts.isJsxFragment(node)) return plainElement(translation, "", [], children);
  const { tagName, attributes } = ts.isJsxElement(node) ? node.openingElement : node;
  const props = attributes.properties.map(propOf);
  if (/^[a-z][\w:-]*$/.test(tagName.getText()))
    return plainElement(translation, tagName.getText(), props, children);
  const reference = resolve(translation, tagName as ts.Expression);
  if (reference.kind === "function") {
    if (props.length + children.length > 0) giveUp("props for a component of the example's own");
    return applied(reference.name, [unit], element);
  }
  const { key, members, write } = renderersOf(translation, reference, tagName);
  const named = members.find(({ action, role }) => action === "render" && role === "named");
  const spread = members.find(({ action }) => action === "render");
  const content = contentOf(translation, children);
  if (named !== undefined || !spread) {
    const parameters = named?.parameters ?? [];
    const args = props.map((prop) => namedArgument(translation, prop, parameters));
    const last = content ? [assigned(translation, "children", content, undefined)] : [];
    return called(write(named?.name ?? key), [...args, ...last], element);
  }
  const object = propsObject(translation, spread.parameters[0]?.type, props);
  return called(write(spread.name), [object, ...(content ? [content] : [])].map(item), element);
}

function renderersOf(
  translation: Translation,
  reference: Reference,
  tag: ts.Node,
): MembersReference {
  if (reference.kind === "members" && !reference.members.some(({ kind }) => kind === "property"))
    return reference;
  if (reference.kind === "members" && reference.members.some(({ action }) => action === "render"))
    return reference;
  if (reference.kind !== "container") return signaturesOf(translation, reference, tag, "render");
  // A class is a type, and its tag a method of `Exports`.
  const members = staticMembers(translation, reference.symbol, reference);
  const owner =
    typeName(translation, members[0]?.owner ?? "") ?? giveUp("a value of another package");
  return {
    kind: "members",
    key: reference.name,
    members,
    write: (name) => dot(atom(owner), identifier(name)),
  };
}

function propsObject(translation: Translation, type: Code["type"], props: Field[]): Code {
  const named = choicesOf(translation, type).find((each) => each.kind === "named");
  const [factory] = named
    ? translation.api.membersOf(named, ({ action }) => action === "create")
    : [];
  const args = props.map((prop) => namedArgument(translation, prop, factory?.parameters ?? []));
  const owner = named && typeName(translation, named.id);
  return owner
    ? called(dot(atom(owner), factory?.name ?? "Create"), args)
    : atom(bracketed("{|", args, "|}"));
}

function propOf(attribute: ts.JsxAttributeLike): Field {
  if (ts.isJsxSpreadAttribute(attribute)) return giveUp("a spread of props");
  const { name, initializer = ts.factory.createTrue() } = attribute;
  const value = ts.isJsxExpression(initializer) ? initializer.expression : initializer;
  return { name: name.getText(), value: value ?? giveUp("an empty prop") };
}

function childrenOf(translation: Translation, nodes: readonly ts.JsxChild[]): Code[] {
  return nodes.flatMap((node) => {
    if (ts.isJsxExpression(node))
      return node.expression ? translation.expression(node.expression) : [];
    if (!ts.isJsxText(node)) return translation.expression(node);
    if (/&#?\w+;/.test(node.text)) giveUp("an HTML entity");
    // JSX drops the white space around a line break.
    const text = node.text
      .split(/\s*\n\s*/)
      .filter(Boolean)
      .join(" ");
    return text ? stringCode(text) : [];
  });
}

function asElement(translation: Translation, child: Code): Code {
  if (!is(translation, child.type, "string", "float")) return child;
  return applied(supportName(translation, "Children.Text"), [asText(translation, child)], element);
}

/** Text, one element, or an array. */
function contentOf(translation: Translation, children: Code[]): Code | undefined {
  const [only] = children;
  if (children.length < 2)
    return only && is(translation, only.type, "float") ? asText(translation, only) : only;
  return atom(
    bracketed(
      "[|",
      children.map((each) => item(asElement(translation, each))),
      "|]",
    ),
  );
}

/** No binding has the HTML elements, so they are Fable's own. */
function plainElement(
  translation: Translation,
  tag: string,
  props: Field[],
  children: Code[],
): Code {
  // Fable takes its props as `obj`, which a lambda is only with a `box`.
  if (props.some(({ value }) => isFunctionValue(value))) giveUp("a handler on an HTML element");
  const pairs = props.map(({ name, value }) =>
    inLine(stringCode(name).text, ", ", item(translation.expression(value))),
  );
  const list = bracketed(
    "[",
    children.map((each) => item(asElement(translation, each))),
    "]",
  );
  const all = [...pairs, ...(children.length > 0 ? [followedBy('"children", ', list)] : [])];
  return applied("JSX.create", [stringCode(tag), atom(bracketed("[", all, "]"))], element);
}

// An icon library exports thousands of components with the same props. One interface lists the
// props, and each component is a value of it.
//
//   Home(props: IconProps), Star(props: IconProps), …   →   Home, Star, …: IconPropsComponent
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { hoistedName } from "../../model/names/hoisted-name.js";
import { pascalCase } from "../../model/names/words.js";
import { limits } from "../../model/limits.js";
import type { TsObject, TsType } from "../../model/ts-tree.js";
import { declarationOf } from "../checker/property-facts.js";
import { nominalSymbol, typeArgumentsOf } from "../checker/type-facts.js";
import { declaresInterface } from "../declarations/declared-form.js";
import { emptyObject } from "../declarations/header.js";
import type { Export } from "../exports/export-table.js";
import { isClass } from "../inheritance/classes.js";
import { isForeign } from "../members/read-fields.js";
import { declaredName, packageOf } from "../names/identity.js";
import { structureOf } from "../names/structure.js";
import { type Reader, type Request, type Scope, scopeAt } from "../reader.js";
import { request } from "../requests.js";
import { readType } from "../types/read-type.js";
import type { Component } from "./component.js";
import { type Prop, propsOf } from "./find-components.js";
import { readNamedProps, readSpreadProps } from "./read-props.js";

const plainName = /^I?Props\W?\d*$/;

/**
 * Equal for components that are values of one F# type, and undefined for one that is a method. It
 * looks at no other component, so that a new one changes none.
 */
export function sharingKey(
  reader: Reader,
  exported: Export,
  component: Component,
): string | undefined {
  const type = reader.checker.getTypeOfSymbol(exported.symbol);
  const { props, typeParameters, variants } = component;
  if (!props || typeParameters.length > 0 || type.getConstructSignatures().length > 0)
    return undefined;
  if (!isGivenNamedProps(reader, type) && !isCostly(reader, component)) return undefined;
  const { name, traits } = structureOf(reader, props);
  if (isNamedAfter(exported, [name, ...traits]) || hasOwnLiteral(exported, props)) return undefined;
  const parts = type.getProperties().length > 0 ? [type] : variants;
  return parts.map((part) => structureOf(reader, part).key).join();
}

const costly = new WeakMap<Component, boolean>();

/** Whether it has too many props of other packages to repeat for each component. */
function isCostly(reader: Reader, component: Component): boolean {
  const isBorrowed = ({ symbols }: Prop): boolean => isForeign(reader, symbols[0]);
  return cached(
    costly,
    component,
    () => propsOf(reader, component).filter(isBorrowed).length > limits.repeatedFields,
  );
}

/** As `FunctionComponent<IconProps>` is. The name `Props` says nothing of whom they are for. */
function isGivenNamedProps(reader: Reader, type: ts.Type): boolean {
  return (type.aliasTypeArguments ?? typeArgumentsOf(reader.checker, type)).some((argument) => {
    const symbol = nominalSymbol(argument) ?? argument.aliasSymbol;
    return (
      !!symbol && packageOf(reader, symbol) === reader.ownPackage && !plainName.test(symbol.name)
    );
  });
}

/** `Button` has `ButtonProps`, or the `Props` of `button.d.ts`. */
function isNamedAfter({ name, symbol }: Export, propsNames: string[]): boolean {
  const names = [name, declaredName(symbol) ?? name].map(pascalCase);
  const places = (symbol.declarations ?? [])
    .flatMap((node) => node.getSourceFile().fileName.split("/").slice(-2))
    .map((part) => pascalCase(part.replace(/\..*/, "")));
  return propsNames.some((props) =>
    plainName.test(props)
      ? names.some((each) => places.includes(each))
      : names.some((each) => hasWords(props, each)),
  );
}

/** `DialogTitleProps` has the words `Title`, and `RefAttributes` has no `Fat`. */
function hasWords(name: string, words: string): boolean {
  return name
    .split(words)
    .slice(1)
    .some((rest) => !/^\p{Ll}/u.test(rest));
}

const enclosingNodes = new WeakMap<ts.Type, Set<ts.Node>>();

/** Whether some of its props are written in its own declaration. */
function hasOwnLiteral({ symbol }: Export, props: ts.Type): boolean {
  const enclosing = cached(enclosingNodes, props, () => {
    const nodes = new Set<ts.Node>();
    for (const prop of props.getProperties())
      ts.findAncestor(declarationOf(prop), (node) => nodes.size === nodes.add(node).size);
    return nodes;
  });
  return !!symbol.declarations?.some((node) => enclosing.has(node));
}

export function requestSharedComponent(
  { reader, position }: Scope,
  key: string,
  component: Component,
  type: ts.Type,
): TsType {
  const id = `component:${reader.ownPackage}:${key}`;
  request(reader, id, { kind: "component", type, component, origin: position.origin });
  return { kind: "reference", id, args: [] };
}

export function readSharedComponent(
  reader: Reader,
  id: string,
  { type, component, origin: firstUse }: Extract<Request, { kind: "component" }>,
): TsObject {
  const props = structureOf(reader, component.props ?? type);
  const name = `${props.name}Component`;
  const origin = { ...firstUse, path: name };
  const position = { owner: id, module: props.module ?? [], words: [name], qualifiers: [], origin };
  const scope = scopeAt(reader, position);
  const source = { origin, text: `a component that takes ${props.name}` };
  const symbol = nominalSymbol(type);
  const isBase = symbol && !isClass(reader, type) && declaresInterface(reader, symbol);
  const signatures = [readNamedProps(scope, component), ...readSpreadProps(scope, component)];
  const header = { id, name: hoistedName(position, props.traits), source, exported: false };
  return {
    ...emptyObject(header, "interface"),
    [isBase ? "bases" : "conformsTo"]: [readType(scope, type)],
    members: [{ kind: "call", signatures, source }],
  };
}

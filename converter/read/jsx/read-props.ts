// The ways to write a component in JSX: with named props, and with a props object spread into it.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import type { TsParameter, TsSignature, TsType } from "../../model/ts-tree.js";
import { lost } from "../../model/ts-types.js";
import { declarationOf } from "../checker/property-facts.js";
import { isOptional, isSameWhenDefined, nominalSymbol } from "../checker/type-facts.js";
import { isForeign, readFieldType } from "../members/read-fields.js";
import { positionOfNode } from "../names/position.js";
import { structureOf } from "../names/structure.js";
import { namedParameters, type Scope, within, withParameters } from "../reader.js";
import { readReference } from "../types/read-reference.js";
import { readType } from "../types/read-type.js";
import type { Component } from "./component.js";
import { type Prop, propsOf } from "./find-components.js";

/** What JSX can write as an attribute. */
const attributeName = /^[A-Za-z_$][\w$-]*(:[\w$-]+)?$/;

export function readNamedProps(outer: Scope, component: Component): TsSignature {
  const [scope, signature] = enterComponent(outer, component, component.variants);
  const all = propsOf(scope.reader, component);
  const listed = all
    .filter(({ name }) => attributeName.test(name))
    .filter(({ optional }, index) => !optional || index < limits.factoryFields);
  return {
    ...signature,
    parameters: listed.map((prop) => readProp(scope, component, prop)),
    variant: "element",
    losses: listed.length < all.length ? ["factory-limit"] : [],
  };
}

/** Empty for a component without props. */
export function readSpreadProps(outer: Scope, component: Component): TsSignature[] {
  if (!component.props) return [];
  const [scope, signature] = enterComponent(outer, component, [component.props]);
  const type = readType(within(scope, "props"), widestPart(component.props), component.hint);
  const parameters = [{ name: "props", type, optional: false, rest: false }];
  return [{ ...signature, parameters, variant: "spread" }];
}

/** For `ButtonProps & RefAttributes` it is `ButtonProps`, which callers can build and is enough. */
function widestPart(props: ts.Type): ts.Type {
  const all = props.getProperties();
  const holdsMost = (part: ts.Type): boolean =>
    !!(nominalSymbol(part) ?? part.aliasSymbol) &&
    part.getProperties().length * 2 > all.length &&
    all.every((prop) => isOptional(prop) || part.getProperty(prop.name));
  return (
    (props.isIntersection() && !props.aliasSymbol ? props.types.find(holdsMost) : undefined) ??
    props
  );
}

function enterComponent(
  outer: Scope,
  { element, typeParameters }: Component,
  props: ts.Type[],
): [Scope, TsSignature] {
  const visible =
    typeParameters.length > 0
      ? props.flatMap((each) => structureOf(outer.reader, each).parameters)
      : [];
  const kept = typeParameters.filter((each) => visible.includes(each));
  const scope = withParameters(outer, namedParameters(kept));
  const signature = {
    typeParameters: kept.map((each) => ({ name: scope.parameters.get(each) ?? "" })),
    parameters: [],
    result: readReference(scope, element, [], []) ?? lost("unresolved"),
    hasReceiver: false,
    losses: [],
  };
  return [scope, signature];
}

function readProp(outer: Scope, { element }: Component, prop: Prop): TsParameter {
  const { reader } = outer;
  const { checker } = reader;
  const { name, symbols, optional } = prop;
  const types = symbols.map((symbol) => checker.getTypeOfSymbol(symbol));
  const type = checker.getUnionType(types);
  const isAlike = types.every((each) => isSameWhenDefined(each, type));
  const members = [checker.getStringType(), checker.getDeclaredTypeOfSymbol(element)];
  const holdsNodes =
    name === "children" &&
    (!!(type.flags & ts.TypeFlags.Any) ||
      members.every((each) => checker.isTypeAssignableTo(each, type)));
  return {
    name,
    type: isAlike ? readWhereDeclared(outer, symbols[0]) : readType(within(outer, name), type),
    optional,
    rest: false,
    isBorrowed: isForeign(reader, symbols[0]),
    ...(holdsNodes && { holdsNodes }),
  };
}

// A type belongs to one checker, and so to one reader.
const propTypes = new WeakMap<ts.Type, Map<string, TsType>>();

/** There a prop gets the same F# type as in the props interface, and as in hundreds of other components. */
function readWhereDeclared(outer: Scope, prop: ts.Symbol): TsType {
  const { reader, parameters, expansionDepth } = outer;
  const node = declarationOf(prop);
  const position = node && positionOfNode(reader, node);
  if (!position) return readFieldType(outer, prop);
  const read = (): TsType =>
    readFieldType(
      { ...outer, position: { ...position, words: position.words.slice(0, -1) } },
      prop,
    );
  if (parameters.size > 0 || expansionDepth > 0) return read();
  const type = reader.checker.getTypeOfSymbol(prop);
  const known = cached(propTypes, type, () => new Map<string, TsType>());
  const place = `${node.getSourceFile().fileName} ${node.pos}`;
  return cached(known, `${place} ${prop.flags} ${prop.name}`, read);
}

// An icon library exports thousands of components with the same props. One interface lists the
// props, and each component is a value of it.
//
//   Home(props: IconProps), Star(props: IconProps), …   →   Home, Star, …: IconPropsComponent
import type ts from "typescript";
import { groupBy } from "../../../common/collections.js";
import { hoistedName } from "../../model/names/hoisted-name.js";
import { limits } from "../../model/limits.js";
import type { TsObject, TsType } from "../../model/ts-tree.js";
import { nominalSymbol } from "../checker/type-facts.js";
import { declaresInterface } from "../declarations/declared-form.js";
import { emptyObject } from "../declarations/header.js";
import type { Export } from "../exports/export-table.js";
import { isClass } from "../inheritance/classes.js";
import { structureOf } from "../names/structure.js";
import { type Reader, type Request, type Scope, scopeAt } from "../reader.js";
import { request } from "../requests.js";
import { readType } from "../types/read-type.js";
import type { Component } from "./component.js";
import { exportedComponent, propsOf } from "./find-components.js";
import { readNamedProps, readSpreadProps } from "./read-props.js";

/** Equal for components that can be values of one F# type. */
export function sharingKey(reader: Reader, exported: Export): string | undefined {
  const { checker } = reader;
  const component = exportedComponent(reader, exported);
  if (!component?.props || component.typeParameters.length > 0) return undefined;
  const type = checker.getTypeOfSymbol(exported.symbol);
  if (type.getConstructSignatures().length > 0) return undefined;
  const parts = type.getProperties().length > 0 ? [type] : component.variants;
  return parts.map((part) => structureOf(reader, part).key).join();
}

/** The sharing keys of the components that are too many to each repeat their props. */
export function findSharedProps(reader: Reader, exports: Export[]): Set<string> {
  const groups = groupBy(exports, (each) => sharingKey(reader, each));
  return new Set(
    [...groups].flatMap(([key, group]) => {
      const component = key === undefined ? undefined : exportedComponent(reader, group[0]);
      const isMany = new Set(group.map(({ symbol }) => symbol)).size >= limits.sharedProps;
      return key && component && isMany && propsOf(reader, component).length > limits.unsharedProps
        ? [key]
        : [];
    }),
  );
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

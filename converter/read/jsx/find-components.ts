// Finds the values that JSX takes as a tag, and the props that each accepts.
import ts from "../typescript.cjs";
import { cached, groupBy } from "../../../common/collections.js";
import { substitute } from "../checker/internals.js";
import { keyOf, orderedProperties } from "../checker/property-facts.js";
import {
  anyFlags,
  isDeferred,
  isObjectLike,
  isOptional,
  unionMembers,
} from "../checker/type-facts.js";
import type { Export } from "../exports/export-table.js";
import type { Reader } from "../reader.js";
import { overloadOf } from "../signatures/overload.js";
import { chooseArguments, meaningfulConstraint } from "../signatures/type-parameters.js";
import type { Component } from "./component.js";
import { renderedElementType } from "./elements.js";

const { SymbolFlags } = ts;

export interface Prop {
  name: string;
  /** Its declaration in each variant that has it. */
  symbols: [ts.Symbol, ...ts.Symbol[]];
  optional: boolean;
}

const components = new WeakMap<Reader, Map<ts.Type, Component | undefined>>();

/**
 * `type` is the type of the value. If the checker fails on it, it is bound as an ordinary value.
 */
export function componentOf(reader: Reader, type: ts.Type): Component | undefined {
  if (reader.elementTypes.length === 0) return undefined;
  const known = cached(components, reader, () => new Map<ts.Type, Component | undefined>());
  return cached(known, type, () => {
    try {
      return functionComponent(reader, type.getCallSignatures()) ?? classComponent(reader, type);
    } catch {
      return undefined;
    }
  });
}

export function functionComponent(
  reader: Reader,
  signatures: readonly ts.Signature[],
): Component | undefined {
  const main = signatures.findLast((each) => !each.typeParameters) ?? signatures.at(-1);
  const element = main && renderedElementType(reader, main.getReturnType());
  if (!main || !element) return undefined;
  const { checker } = reader;
  const [first, ...others] = overloadOf(checker, main).parameters;
  if (first?.rest || others.some(({ optional }) => !optional)) return undefined;
  const defaults = chooseArguments(
    checker,
    main.typeParameters ?? [],
    (each) => meaningfulConstraint(checker, each) && each.getDefault(),
  );
  const given = first?.optional ? checker.getNonNullableType(first.type) : first?.type;
  const props = given && substitute(checker, given, defaults);
  if (props && !unionMembers(props).every(mayBeProps)) return undefined;
  // `C extends Tag ? PropsOf<C> : Own` has no members until `C` is known.
  const allDefaults = (): Map<ts.Type, ts.Type> =>
    chooseArguments(checker, main.typeParameters ?? [], (each) => each.getDefault());
  const isConditional = props && props.flags & ts.TypeFlags.Conditional;
  const named = isConditional ? substitute(checker, props, allDefaults()) : props;
  const all = signatures.flatMap((each) =>
    each === main ? (named ?? []) : (overloadOf(checker, each).parameters[0]?.type ?? []),
  );
  return {
    element,
    typeParameters: (main.typeParameters ?? []).filter(
      (parameter) => !meaningfulConstraint(checker, parameter),
    ),
    props,
    hint: first?.hint,
    variants: all.flatMap(unionMembers),
  };
}

function mayBeProps(type: ts.Type): boolean {
  const isOpen = type.flags & (anyFlags | ts.TypeFlags.InstantiableNonPrimitive);
  return !!isOpen || type.isIntersection() || isObjectLike(type);
}

function classComponent(reader: Reader, type: ts.Type): Component | undefined {
  const { checker } = reader;
  const [signature] = type.getConstructSignatures();
  const instance = signature?.getReturnType();
  const [props, render] = ["props", "render"].map((name) => {
    const member = instance?.getProperty(name);
    return member && checker.getTypeOfSymbol(member);
  });
  const result = render?.getCallSignatures()[0]?.getReturnType();
  const element = result && renderedElementType(reader, result);
  // A base class for components has no props of its own.
  if (!element || !props || props.isTypeParameter() || isDeferred(checker, props)) return undefined;
  return { element, typeParameters: [], props, variants: [...unionMembers(props)] };
}

const propLists = new WeakMap<Component, readonly Prop[]>();

/** A prop is required only if every variant requires it: `{ a; b } | { a }` gives `a` and `b?`. */
export function propsOf(reader: Reader, component: Component): readonly Prop[] {
  return cached(propLists, component, () => listProps(reader, component));
}

function listProps({ checker }: Reader, { variants }: Component): Prop[] {
  const symbols = variants.flatMap((variant) => {
    // In `Own & PropsOf<T>`, the second part would bring the props of every possible `T`.
    const parts =
      variant.isIntersection() && isDeferred(checker, variant) ? variant.types : [variant];
    const known = parts.filter((part) => !part.isTypeParameter() && !isDeferred(checker, part));
    return known.flatMap(orderedProperties).filter((each) => !keyOf(each).symbol);
  });
  return Array.from(
    groupBy(symbols, ({ name }) => name),
    ([name, group]) => ({
      name,
      symbols: group,
      optional: group.length < variants.length || group.some(isOptional),
    }),
  );
}

/** JSX takes only a capitalised name for a component. A default export has the importer's name. */
export function mayBeTag({ name, symbol, access }: Export): boolean {
  const isDefault = access?.path.join() === "default";
  const isValue = symbol.flags & (SymbolFlags.Variable | SymbolFlags.Function | SymbolFlags.Class);
  return !!access && !!isValue && (isDefault || /^\p{Lu}/u.test(name));
}

export function exportedComponent(reader: Reader, exported: Export): Component | undefined {
  if (reader.elementTypes.length === 0 || !mayBeTag(exported)) return undefined;
  const type = reader.checker.getTypeOfSymbol(exported.symbol);
  // A context is its own provider too, but it is far more often passed than rendered.
  return type.getProperty("Provider") ? undefined : componentOf(reader, type);
}

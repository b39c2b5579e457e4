// F# has no pattern for an object or a `ResizeArray`, so each name in one gets a `let` of its own.
//
//   const { data, status } = response   ->   let data = response.data; let status = response.status
import ts from "../../../read/typescript.cjs";
import type { FsType } from "../../../model/fs-tree.js";
import { argumentsOf, isCore } from "../../../model/fs-types.js";
import { identifier } from "../../../print/escape.js";
import { atom, beforeDot, hanging } from "../code.js";
import { indexedType, present, resolveMember, valueOf } from "../references.js";
import { freshName, giveUp, type Reference, type Translation } from "../translation.js";
import { inside, typeAt } from "../types.js";

export interface Pattern {
  pattern: string;
  /** The `let`s that follow it. */
  lines: string[];
}

export function symbolOf({ checker }: Translation, name: ts.Identifier): ts.Symbol {
  return checker.getExportSymbolOfSymbol(
    checker.getSymbolAtLocation(name) ?? giveUp("an unnamed declaration"),
  );
}

export function localName({ text }: ts.Identifier): string {
  return text === "_" ? "underscore" : identifier(text);
}

/** Declares the names in a parameter or a variable, whose value has this type. */
export function bindPattern(
  translation: Translation,
  name: ts.BindingName,
  given: FsType | undefined,
): Pattern {
  const { locals } = translation;
  const type = typeAt(translation, name, given);
  if (ts.isIdentifier(name)) {
    const isUnused = name.text === "_" && ts.isParameter(name.parent);
    locals.set(symbolOf(translation, name), { kind: "value", code: atom(localName(name), type) });
    return { pattern: isUnused ? "_" : localName(name), lines: [] };
  }
  if (ts.isArrayBindingPattern(name) && type && isCore(type, "tuple")) {
    const parts = argumentsOf(type).map((each, at): Pattern => {
      const element = name.elements[at];
      if (!element || ts.isOmittedExpression(element)) return { pattern: "_", lines: [] };
      return bindPattern(translation, plainName(element), each);
    });
    return {
      pattern: `(${parts.map(({ pattern }) => pattern).join(", ")})`,
      lines: parts.flatMap(({ lines }) => lines),
    };
  }
  const pattern = freshName(translation, ts.isParameter(name.parent) ? "argument" : "result");
  return {
    pattern,
    lines: destructure(translation, name, { kind: "value", code: atom(pattern, type) }),
  };
}

function plainName({ name, dotDotDotToken, initializer }: ts.BindingElement): ts.BindingName {
  return dotDotDotToken || initializer ? giveUp("a rest element or a default in a pattern") : name;
}

export function destructure(
  translation: Translation,
  pattern: ts.BindingPattern,
  whole: Reference,
): string[] {
  return pattern.elements.flatMap((element, at) => {
    if (ts.isOmittedExpression(element)) return [];
    const name = plainName(element);
    if (ts.isObjectBindingPattern(pattern)) {
      const key = (element.propertyName ?? name).getText().replace(/^["']|["']$/g, "");
      const type = translation.checker.getTypeAtLocation(pattern).getNonNullableType();
      return bind(
        translation,
        name,
        resolveMember(translation, whole, key, type.getProperty(key), pattern),
      );
    }
    const list = present(translation, valueOf(translation, whole, pattern));
    const type =
      inside(translation, list.type, "ResizeArray", "array") ?? indexedType(translation, list.type);
    return bind(translation, name, {
      kind: "value",
      code: { text: `${beforeDot(list)}.[${at}]`, form: "call", type },
    });
  });
}

/** A method, a class or a namespace is no value in F#, so a name for one only stands for it. */
export function bind(
  translation: Translation,
  name: ts.BindingName,
  reference: Reference,
): string[] {
  const isMethod =
    reference.kind === "members" && reference.members.some(({ kind }) => kind === "method");
  const isConsole = reference.kind === "built-in" && reference.key.startsWith("console");
  if (isMethod || isConsole || reference.kind === "container" || reference.kind === "function") {
    if (!ts.isIdentifier(name)) return destructure(translation, name, reference);
    translation.locals.set(symbolOf(translation, name), reference);
    translation.takenNames.delete(name.text);
    return [];
  }
  const code = valueOf(translation, reference, name);
  if (ts.isObjectBindingPattern(name) && code.form === "atom" && !code.text.startsWith("{"))
    return destructure(translation, name, { kind: "value", code });
  const { pattern, lines } = bindPattern(translation, name, code.type);
  return [hanging(`let ${pattern} =`, code.text), ...lines];
}

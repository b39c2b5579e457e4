// A computed type has no declaration to be known by, so it is known by what it is made of:
// `Partial<Account>` is one type, called `PartialAccount`, wherever it is written.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";
import { limits } from "../../model/limits.js";
import { digest, digestOfIds, fitName, pascalCase } from "../../model/names/words.js";
import { type Checker, isThisType, withArgumentsOf } from "../checker/internals.js";
import { anyFlags, isDeferred, nominalSymbol, typeArgumentsOf } from "../checker/type-facts.js";
import type { Reader } from "../reader.js";
import { declaredName, idOf, packageOf, packageOfNode, qualifiedNameOf } from "./identity.js";
import { positionOfNode } from "./position.js";
import { normalText } from "./source.js";

export interface Structure {
  key: string;
  name: string;
  /** The names of its parts, also those that `name` had no room for. */
  traits: string[];
  /** The module of the first of its parts that this package declares. */
  module: string[] | undefined;
  /** How deeply deferred types are nested in it: 2 for `keyof T["a"]`. */
  deferredDepth: number;
  /** The free type parameters, in order of appearance. */
  parameters: ts.Type[];
  /** Those that remain in the F# type: `T` in `T[]`, but not in `keyof T`. */
  visible: ts.Type[];
}

const structures = new WeakMap<Reader, Map<ts.Type, Structure>>();
const nodeKeys = new WeakMap<ts.Node, string>();

export function structureOf(reader: Reader, type: ts.Type, depth = 0): Structure {
  const known = cached(structures, reader, () => new Map<ts.Type, Structure>());
  const found = known.get(type);
  if (found) return found;
  const placeholder = {
    key: "…",
    name: "",
    traits: [],
    module: undefined,
    deferredDepth: 0,
    parameters: [],
    visible: [],
  };
  if (depth > limits.structureDepth) return placeholder;
  known.set(type, placeholder);
  const structure = type.isTypeParameter()
    ? { ...placeholder, key: "$", parameters: [type], visible: [type] }
    : combine(reader, type, partsOf(reader, type), depth);
  known.set(type, structure);
  return structure;
}

interface Parts {
  key: string;
  name: string;
  module?: string[];
  parts: readonly ts.Type[];
  joiner?: string;
}

function combine(reader: Reader, type: ts.Type, outer: Parts, depth: number): Structure {
  const parts = outer.parts.map((part) => structureOf(reader, part, depth + 1));
  const parameters = [...new Set(parts.flatMap((part) => part.parameters))];
  // Parameters go by position, so that `Partial<Box<T>>` and `Partial<Box<U>>` are one type.
  const keys = parts.map((part) => [
    part.key,
    ...part.parameters.map((p) => parameters.indexOf(p)),
  ]);
  const hidesParameters = isDeferred(reader.checker, type) && !type.isIntersection();
  // `Base & { … }` is named after the position of its literal.
  const literal =
    type.isIntersection() && !type.aliasSymbol ? type.types.findLastIndex(isLiteral) : -1;
  const names = (literal < 0 ? parts : parts.slice(literal, literal + 1)).map((part) => part.name);
  return {
    key: digestOfIds(`${outer.key}<${keys.join(";")}>`),
    name: nameFrom(outer, names.filter(Boolean)),
    traits: [...new Set(parts.flatMap((part) => [part.name, ...part.traits]))]
      .filter(Boolean)
      .slice(0, limits.nameTraits),
    module: outer.module ?? parts.find((part) => part.module)?.module,
    deferredDepth:
      Math.max(0, ...parts.map((part) => part.deferredDepth)) + Number(hidesParameters),
    parameters,
    visible: hidesParameters ? [] : [...new Set(parts.flatMap((part) => part.visible))],
  };
}

function nameFrom({ name, joiner = "" }: Parts, parts: string[]): string {
  const fitted = fitName(name, parts, joiner);
  // An intersection goes from the general to the particular, so a long one is named from its end.
  const isCut = joiner === "And" && fitted !== parts.join(joiner);
  return isCut ? fitName(name, parts.toReversed(), joiner) : fitted;
}

function isLiteral(type: ts.Type): boolean {
  const node = type.aliasSymbol ? undefined : anonymousNode(type);
  return !!node && ts.isTypeLiteralNode(node);
}

function partsOf(reader: Reader, type: ts.Type): Parts {
  const { checker } = reader;
  const named = (symbol: ts.Symbol, parts: readonly ts.Type[]): Parts => ({
    key: idOf(reader, symbol),
    name: pascalCase(qualifiedNameOf(reader, symbol).name),
    module:
      packageOf(reader, symbol) === reader.ownPackage
        ? qualifiedNameOf(reader, symbol).module
        : undefined,
    parts,
  });
  const nominal = nominalSymbol(type);
  if (nominal) return named(nominal, typeArgumentsOf(checker, type));
  if (type.aliasSymbol) return named(type.aliasSymbol, type.aliasTypeArguments ?? []);
  if (type.flags & anyFlags) return { key: "any", name: "", parts: [] };
  if (type.flags & ts.TypeFlags.EnumLike && type.getSymbol()) return named(type.symbol, []);
  if (type.flags & ts.TypeFlags.Boolean) return { key: "boolean", name: "Boolean", parts: [] };
  if (type.isUnion()) return { key: "|", name: "", parts: type.types, joiner: "Or" };
  if (type.isIntersection()) return { key: "&", name: "", parts: type.types, joiner: "And" };
  if (checker.isTupleType(type)) {
    const { elementFlags } = (type as ts.TupleTypeReference).target;
    return {
      key: `[${elementFlags.join()}]`,
      name: "Tuple",
      parts: typeArgumentsOf(checker, type),
    };
  }
  const operands = operandsOf(type);
  if (operands) return { key: `operator ${type.flags}`, name: "", parts: operands };
  const node = anonymousNode(type);
  if (node) return anonymousParts(reader, type, node);
  const text = checker.typeToString(type);
  return { key: text, name: pascalCase(text), parts: [] };
}

function operandsOf(type: ts.Type): readonly ts.Type[] | undefined {
  const { TypeFlags } = ts;
  if (type.flags & (TypeFlags.Index | TypeFlags.StringMapping))
    return [(type as ts.IndexType).type];
  if (type.flags & TypeFlags.Substitution) return [(type as ts.SubstitutionType).baseType];
  if (type.flags & TypeFlags.TemplateLiteral) return (type as ts.TemplateLiteralType).types;
  if (!(type.flags & TypeFlags.IndexedAccess)) return undefined;
  const { objectType, indexType } = type as ts.IndexedAccessType;
  return [objectType, indexType];
}

export function anonymousNode(type: ts.Type): ts.Node | undefined {
  if (type.flags & ts.TypeFlags.Conditional) return (type as ts.ConditionalType).root.node;
  return type.flags & ts.TypeFlags.Object ? type.getSymbol()?.declarations?.[0] : undefined;
}

function anonymousParts(reader: Reader, type: ts.Type, node: ts.Node): Parts {
  const position = positionOfNode(reader, node);
  const outer = outerParameters(reader.checker, node);
  const parts = outer.map((parameter) => withArgumentsOf(reader.checker, type, parameter));
  const module = packageOfNode(reader, node) === reader.ownPackage ? position?.module : undefined;
  if (ts.isTypeNode(node) || ts.isObjectLiteralExpression(node) || ts.isTypeElement(node)) {
    const name = position?.words.map(pascalCase).join("") ?? "";
    return { key: keyOfNode(reader, node), name, module, parts };
  }
  // The type of a value: a class, function, enum or module.
  const suffix = ts.isClassLike(node) ? "Class" : ts.isFunctionLike(node) ? "Function" : "Object";
  const name = pascalCase(declaredName(type.symbol) ?? qualifiedNameOf(reader, type.symbol).name);
  return {
    key: `typeof ${idOf(reader, type.symbol)}${position?.owner ?? ""}`,
    name: name + suffix,
    module,
    parts,
  };
}

/** Overloads often repeat a literal. With the same text at the same position, it is one type. */
export function keyOfNode(reader: Reader, node: ts.Node): string {
  const position = positionOfNode(reader, node);
  const text = cached(nodeKeys, node, () => digest(normalText(node)));
  const owner = position?.owner ?? `${node.getSourceFile().fileName}#${node.pos}`;
  return `${owner}/${position?.words.slice(1).join(".") ?? ""}/${text}`;
}

const outerParameterLists = new WeakMap<Checker, Map<ts.Node, ts.Type[]>>();

/** The type parameters, `this` among them, that a node mentions and does not declare. */
export function outerParameters(checker: Checker, root: ts.Node): ts.Type[] {
  if (ts.isSourceFile(root) || ts.isModuleDeclaration(root) || ts.isClassLike(root)) return [];
  const lists = cached(outerParameterLists, checker, () => new Map<ts.Node, ts.Type[]>());
  return cached(lists, root, () => {
    const found = new Set<ts.Type>();
    const visit = (node: ts.Node): void => {
      if (ts.isThisTypeNode(node)) {
        const type = checker.getTypeFromTypeNode(node);
        if (isThisType(type)) found.add(type);
      } else if (ts.isTypeReferenceNode(node) && !node.typeArguments) {
        const symbol = checker.getSymbolAtLocation(node.typeName);
        const declaration = symbol?.declarations?.find(ts.isTypeParameterDeclaration);
        if (symbol && declaration && !ts.findAncestor(declaration, (outer) => outer === root)) {
          found.add(checker.getDeclaredTypeOfSymbol(symbol));
        }
      }
      ts.forEachChild(node, visit);
    };
    visit(root);
    return [...found];
  });
}

// Writes a type of the old typings as a caller could: by its exported name, or else by its shape.
// What cannot be written is `any`, so it shows no break.
import ts from "typescript";
import { cached } from "../../common/collections.js";
import { libraryFolder } from "../../converter/read/program/create-program.js";

export type Direction = "passed" | "received";

export interface Naming {
  checker: ts.TypeChecker;
  /** The exported symbols, each with a name that reaches it. */
  names: Map<ts.Symbol, string>;
  shapes: Map<ts.Type, Map<string, string>>;
  /** Collects the named types that were written. */
  mentioned?: Record<Direction, Set<ts.Symbol>>;
}

const { TypeFlags } = ts;
const deepest = 3;
const longestShape = 2000;
const keywords =
  TypeFlags.Any |
  TypeFlags.Unknown |
  TypeFlags.Never |
  TypeFlags.Void |
  TypeFlags.Undefined |
  TypeFlags.Null |
  TypeFlags.String |
  TypeFlags.Number |
  TypeFlags.Boolean |
  TypeFlags.BigInt |
  TypeFlags.ESSymbol |
  TypeFlags.NonPrimitive;

export function isLibraryType({ declarations = [] }: ts.Symbol): boolean {
  return declarations.some((each) => each.getSourceFile().fileName.startsWith(libraryFolder));
}

/** The public members that have a plain name, and that no standard library declares. */
export function ownProperties(type: ts.Type): ts.Symbol[] {
  return type
    .getProperties()
    .filter(
      (property) =>
        /^[A-Za-z_$][\w$]*$/.test(property.name) &&
        !(property.flags & ts.SymbolFlags.Prototype) &&
        !isLibraryType(property) &&
        !property.declarations?.some(
          (each) =>
            ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
            each.getSourceFile().fileName.includes("@types/node@"),
        ),
    );
}

export function writeType(
  naming: Naming,
  type: ts.Type,
  direction: Direction,
  depth: number,
): string {
  const { checker, names, mentioned } = naming;
  if (type.flags & TypeFlags.TypeParameter) {
    const chosen = checker.getBaseConstraintOfType(type) ?? type.getDefault();
    return chosen && depth < deepest ? writeType(naming, chosen, direction, depth + 1) : "string";
  }
  const isNominal =
    (type.getSymbol()?.flags ?? 0) &
    (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.Enum);
  const symbol = type.aliasSymbol ?? (isNominal ? type.getSymbol() : undefined);
  const exported = symbol && names.get(symbol);
  const name =
    exported ?? (symbol && !type.aliasSymbol && isLibraryType(symbol) ? symbol.name : undefined);
  if (!symbol || name === undefined) return writeShape(naming, type, direction, depth);
  if (symbol.flags & ts.SymbolFlags.Value && checker.getTypeOfSymbol(symbol) === type)
    return `typeof ${name}`;
  if (exported) mentioned?.[direction].add(symbol);
  const { target } = type as Partial<ts.TypeReference>;
  const given = target ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const args = type.aliasSymbol
    ? type.aliasTypeArguments
    : given.slice(0, target?.typeParameters?.length);
  return name + writeArguments(naming, args ?? [], direction, depth + 1);
}

export function writeArguments(
  naming: Naming,
  args: readonly ts.Type[],
  direction: Direction,
  depth: number,
): string {
  const written = args.map((each) =>
    depth > deepest ? "any" : writeType(naming, each, direction, depth),
  );
  return written.length > 0 ? `<${written.join(", ")}>` : "";
}

/** Objects in objects multiply, so each is written once, and one that grows too long not at all. */
export function writeShape(
  naming: Naming,
  type: ts.Type,
  direction: Direction,
  depth: number,
): string {
  const known = cached(naming.shapes, type, () => new Map<string, string>());
  return cached(known, `${direction} ${depth} ${!!naming.mentioned}`, () => {
    const text = shapeOf(naming, type, direction, depth);
    return depth > 0 && text.length > longestShape ? "any" : text;
  });
}

function shapeOf(naming: Naming, type: ts.Type, direction: Direction, depth: number): string {
  const { checker } = naming;
  const part = (each: ts.Type): string => writeType(naming, each, direction, depth + 1);
  if (type.flags & TypeFlags.EnumLike) return "any";
  if (type.flags & (keywords | TypeFlags.Literal)) return checker.typeToString(type);
  if (type.isUnion())
    return `(${type.types.map((each) => writeType(naming, each, direction, depth)).join(" | ")})`;
  if (depth > deepest || !(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return "any";
  if (checker.isTupleType(type))
    return `[${checker
      .getTypeArguments(type as ts.TypeReference)
      .map(part)
      .join(", ")}]`;
  const [signature, ...others] = type.getCallSignatures();
  const properties = ownProperties(type);
  if (signature && others.length + properties.length === 0)
    return writeFunction(naming, signature, direction, depth);
  // An object with more to it than plain members has no shape that a caller would write.
  const isPlain =
    !signature &&
    type.getConstructSignatures().length === 0 &&
    properties.length === type.getProperties().length;
  if (!isPlain) return "any";
  const members = properties.map(
    (each) =>
      `${each.name}${each.flags & ts.SymbolFlags.Optional ? "?" : ""}: ${part(checker.getTypeOfSymbol(each))}`,
  );
  const values = type.getStringIndexType();
  return `{ ${[...members, ...(values ? [`[key: string]: ${part(values)}`] : [])].join("; ")} }`;
}

function writeFunction(
  naming: Naming,
  signature: ts.Signature,
  direction: Direction,
  depth: number,
): string {
  const { checker } = naming;
  if (signature.typeParameters) return "any";
  const opposite = direction === "passed" ? "received" : "passed";
  const parameters = signature.parameters.map((symbol, index) => {
    const node = symbol.declarations?.find(ts.isParameter);
    const name = `${node?.dotDotDotToken ? "..." : ""}p${index}${node?.questionToken ? "?" : ""}`;
    return `${name}: ${writeType(naming, checker.getTypeOfSymbol(symbol), opposite, depth + 1)}`;
  });
  return `((${parameters.join(", ")}) => ${writeType(naming, signature.getReturnType(), direction, depth + 1)})`;
}

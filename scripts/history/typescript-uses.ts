// TypeScript that uses all that a package exports, one use to a line. It calls, reads and sets. It
// builds only the objects that callers pass, and lists only the cases of a union that they receive.
import ts from "typescript";
import type { Typings } from "../../common/typings.js";
import type { Checker } from "../../converter/read/checker/internals.js";
import { resolveAlias } from "../../converter/read/names/identity.js";
import {
  type Direction,
  isLibraryType,
  type Naming,
  ownProperties,
  writeArguments,
  writeShape,
  writeType,
} from "./typescript-types.js";

/** How many members and calls away from an export a type that has no name is still used. */
const deepest = 3;

interface Writer extends Naming {
  lines: string[];
  /** The unnamed types whose members have been used. */
  seen: Set<ts.Type>;
}

/** `heading` has the imports, which each of `lines` needs. */
export function writeUses(
  program: ts.Program,
  { entries }: Typings,
): { heading: string[]; lines: string[] } {
  const heading = ["declare function value<T>(): T;"];
  const checker = program.getTypeChecker() as Checker;
  const writer: Writer = {
    checker,
    names: new Map(),
    shapes: new Map(),
    mentioned: { passed: new Set(), received: new Set() },
    lines: [],
    seen: new Set(),
  };
  const exported = entries.flatMap(({ specifier, file }, index) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) return [];
    const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals);
    const name = `entry${index}`;
    const from = JSON.stringify(specifier);
    heading.push(
      whole ? `import ${name} = require(${from});` : `import * as ${name} from ${from};`,
    );
    return whole
      ? withExports(checker, whole, name, 0)
      : withExports(checker, module, name, 0).slice(1);
  });
  for (const [symbol, name] of exported.toReversed()) writer.names.set(symbol, name);
  for (const [symbol, name] of exported) useExport(writer, symbol, name);
  useNamedShapes(writer);
  return { heading, lines: [...new Set(writer.lines)] };
}

/** The symbol, and all that it exports as a module or a namespace. */
function withExports(
  checker: Checker,
  alias: ts.Symbol,
  name: string,
  depth: number,
): [ts.Symbol, string][] {
  const symbol = resolveAlias(checker, alias);
  const inside =
    symbol.flags & ts.SymbolFlags.Module && depth < deepest
      ? checker.getExportsOfModule(symbol)
      : [];
  return [
    [symbol, name],
    ...inside
      .filter((each) => !(each.flags & (ts.SymbolFlags.ClassMember | ts.SymbolFlags.Prototype)))
      .flatMap((each) => withExports(checker, each, `${name}.${each.name}`, depth + 1)),
  ];
}

function useExport(writer: Writer, symbol: ts.Symbol, name: string): void {
  const { checker, lines } = writer;
  if (symbol.flags & ts.SymbolFlags.Value) {
    lines.push(`${name};`);
    const type = checker.getTypeOfSymbol(symbol);
    if (symbol.flags & ts.SymbolFlags.Variable) receive(writer, name, type, 0);
    else if (
      !(symbol.flags & ts.SymbolFlags.ValueModule) ||
      symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Function)
    )
      useMembers(writer, name, type, 0);
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return;
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const instance = `value<${name}${declaredArguments(writer, symbol)}>()`;
  lines.push(`${instance};`);
  if (writer.names.get(symbol) === name) useMembers(writer, instance, type, 0);
}

function declaredArguments(writer: Writer, { declarations = [] }: ts.Symbol): string {
  const [parameters = []] = declarations
    .map((each) =>
      ts.getEffectiveTypeParameterDeclarations(each as ts.DeclarationWithTypeParameters),
    )
    .filter(({ length }) => length > 0);
  return writeArguments(
    writer,
    parameters.map((each) => writer.checker.getTypeAtLocation(each)),
    "received",
    0,
  );
}

function useMembers(writer: Writer, target: string, type: ts.Type, depth: number): void {
  const { checker, lines } = writer;
  for (const signature of type.getCallSignatures()) call(writer, target, signature, depth);
  for (const signature of type.getConstructSignatures())
    call(writer, `new (${target})`, signature, depth);
  for (const property of ownProperties(type)) {
    const access = `${target}[${JSON.stringify(property.name)}]`;
    const held = checker.getTypeOfSymbol(property);
    lines.push(`${target}.${property.name};`);
    if (
      checker.getNonNullableType(held).getCallSignatures().length > 0 &&
      property.flags & ts.SymbolFlags.Method
    )
      useMembers(writer, `${access}!`, checker.getNonNullableType(held), depth);
    else {
      receive(writer, access, held, depth + 1);
      lines.push(
        `${access} = value<${writeType({ ...writer, mentioned: undefined }, held, "passed", 0)}>();`,
      );
    }
  }
}

/** With the required arguments, with all, and with type arguments. */
function call(writer: Writer, callee: string, signature: ts.Signature, depth: number): void {
  const { checker, lines } = writer;
  const parameters = signature.parameters.map((symbol) => {
    const node = symbol.declarations?.find(ts.isParameter);
    const text = `value<${writeType(writer, checker.getTypeOfSymbol(symbol), "passed", 0)}>()`;
    const isRest = !!node?.dotDotDotToken;
    return {
      text: isRest ? `...${text}` : text,
      isOptional: isRest || (!!node && checker.isOptionalParameter(node)),
    };
  });
  const list = (some: typeof parameters): string => some.map(({ text }) => text).join(", ");
  const typeArguments = writeArguments(writer, signature.typeParameters ?? [], "passed", 0);
  lines.push(`${callee}(${list(parameters.filter(({ isOptional }) => !isOptional))});`);
  receive(
    writer,
    `${callee}${typeArguments}(${list(parameters)})`,
    signature.getReturnType(),
    depth + 1,
  );
}

function receive(writer: Writer, expression: string, type: ts.Type, depth: number): void {
  const { checker, lines, names, seen } = writer;
  lines.push(
    `{ const got = ${expression}; const held: ${writeType(writer, type, "received", 0)} = got; }`,
  );
  const present = checker.getNonNullableType(type);
  const awaited = checker.getAwaitedType(present) ?? present;
  const symbol = awaited.aliasSymbol ?? awaited.getSymbol();
  const hasOwnUses = !!symbol && (names.has(symbol) || isLibraryType(symbol));
  if (hasOwnUses || depth > deepest || seen.size === seen.add(awaited).size) return;
  useMembers(writer, `(await (${expression})!)`, awaited, depth);
}

/** A name stands for the new type too, so each named type is also used by its old shape. */
function useNamedShapes(writer: Writer): void {
  const { checker, lines, names, mentioned } = writer;
  const use = (direction: Direction, write: (name: string, shape: string) => string): void => {
    // Writing a shape may mention more types, which the loop then visits too.
    for (const symbol of mentioned?.[direction] ?? []) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      const isBuilt =
        !(symbol.flags & ts.SymbolFlags.Class) &&
        ownProperties(type).every(
          ({ flags }) => !(flags & ts.SymbolFlags.Method) || flags & ts.SymbolFlags.Optional,
        );
      if (direction === "passed" && !isBuilt) continue;
      const name = `${names.get(symbol) ?? ""}${declaredArguments(writer, symbol)}`;
      lines.push(write(name, writeShape(writer, type, direction, 0)));
    }
  };
  use("passed", (name, shape) => `{ const built: ${name} = value<${shape}>(); }`);
  use("received", (name, shape) => `{ const held: ${shape} = value<${name}>(); }`);
}

// Everything that the reader needs from the checker beyond its public API. It is why the version
// of `typescript` is pinned exactly.
import ts from "../typescript.cjs";
import { cached } from "../../../common/collections.js";

interface Mapper {
  kind: number;
}

export interface Checker extends ts.TypeChecker {
  getUnionType(types: readonly ts.Type[]): ts.Type;
  createArrayType(element: ts.Type): ts.Type;
  getInstantiationCount(): number;
  createSymbol(flags: ts.SymbolFlags, name: ts.__String): ts.Symbol;
  isEmptyAnonymousObjectType(type: ts.Type): boolean;
  fillMissingTypeArguments(
    given: readonly ts.Type[],
    parameters: readonly ts.TypeParameter[],
    required: number,
    isJavaScript: boolean,
  ): ts.Type[];
  resolveExternalModuleSymbol(module: ts.Symbol): ts.Symbol;
  getTypeOnlyAliasDeclaration(alias: ts.Symbol): ts.Declaration | undefined;
  getLocalTypeParametersOfClassOrInterfaceOrTypeAlias(
    symbol: ts.Symbol,
  ): ts.TypeParameter[] | undefined;
}

interface InternalType extends ts.Type {
  mapper?: Mapper;
  combinedMapper?: Mapper;
  origin?: ts.Type;
  target?: ts.Type;
  intrinsicName?: string;
  isThisType?: boolean;
  declaration?: ts.MappedTypeNode;
}

const arrayMapper = 1;
const readonlyCheckFlag = 1 << 3;

function applyMapper(checker: Checker, type: ts.Type, mapper: Mapper | undefined): ts.Type {
  if (!mapper) return type;
  // The checker instantiates the result of a signature that has a target and a mapper.
  const signature = { flags: 0, target: { resolvedReturnType: type }, mapper };
  return checker.getReturnTypeOfSignature(signature as unknown as ts.Signature);
}

export function substitute(
  checker: Checker,
  type: ts.Type,
  replacements: ReadonlyMap<ts.Type, ts.Type>,
): ts.Type {
  if (replacements.size === 0) return type;
  const mapper = {
    kind: arrayMapper,
    sources: [...replacements.keys()],
    targets: [...replacements.values()],
  };
  if (!(type.flags & ts.TypeFlags.IndexedAccess)) return applyMapper(checker, type, mapper);
  // Each member of a mapped type is `Source[Key]`, and the checker would work out `Source` for each.
  const { objectType } = type as ts.IndexedAccessType;
  const standIn = cached(standIns, checker, () => freshTypeParameter(checker, "Source"));
  mapper.sources.push(standIn);
  mapper.targets.push(substituteInIndexed(checker, objectType, replacements));
  return applyMapper(checker, { ...type, objectType: standIn } as ts.Type, mapper);
}

const standIns = new WeakMap<Checker, ts.Type>();
const lastIndexed = new WeakMap<ts.Type, { replacements: [ts.Type, ts.Type][]; result: ts.Type }>();

function substituteInIndexed(
  checker: Checker,
  type: ts.Type,
  replacements: ReadonlyMap<ts.Type, ts.Type>,
): ts.Type {
  const last = lastIndexed.get(type);
  const isSame =
    last?.replacements.length === replacements.size &&
    last.replacements.every(([from, to]) => replacements.get(from) === to);
  if (isSame) return last.result;
  const result = substitute(checker, type, replacements);
  lastIndexed.set(type, { replacements: [...replacements], result });
  return result;
}

export function freshTypeParameter(checker: Checker, name: string): ts.TypeParameter {
  const symbol = checker.createSymbol(
    ts.SymbolFlags.TypeParameter,
    ts.escapeLeadingUnderscores(name),
  );
  return checker.getDeclaredTypeOfSymbol(symbol);
}

/**
 * Gives a type inside a generic declaration the arguments of one instance: `T[]` in `Box<A>` is
 * `A[]`.
 */
export function withArgumentsOf(checker: Checker, outer: ts.Type, inner: ts.Type): ts.Type {
  const { combinedMapper, mapper } = outer as InternalType;
  return applyMapper(checker, inner, combinedMapper ?? mapper);
}

/** A union as it was written, before aliases were flattened into it or `keyof` was evaluated. */
export function unionOrigin(type: ts.Type): ts.Type | undefined {
  return (type as InternalType).origin;
}

export function isErrorType(type: ts.Type): boolean {
  const { intrinsicName } = type as InternalType;
  return intrinsicName === "error" || intrinsicName === "unresolved";
}

export function isThisType(type: ts.Type): boolean {
  return (type as InternalType).isThisType === true;
}

export function mappedTypeNode(type: ts.Type): ts.MappedTypeNode | undefined {
  return hasObjectFlag(type, ts.ObjectFlags.Mapped)
    ? (type as InternalType).declaration
    : undefined;
}

export function hasObjectFlag(type: ts.Type, flag: ts.ObjectFlags): boolean {
  return !!(type.flags & ts.TypeFlags.Object) && !!((type as ts.ObjectType).objectFlags & flag);
}

/** For `T extends U, U extends string` this gives `U`, where `getConstraint` gives `string`. */
export function declaredConstraint(checker: Checker, parameter: ts.Type): ts.Type | undefined {
  if (isThisType(parameter)) return checker.getBaseConstraintOfType(parameter);
  const node = typeParameterNode(parameter)?.constraint;
  return node && withArgumentsOf(checker, parameter, checker.getTypeFromTypeNode(node));
}

export function typeParameterNode(parameter: ts.Type): ts.TypeParameterDeclaration | undefined {
  return parameter.getSymbol()?.declarations?.find(ts.isTypeParameterDeclaration);
}

/** Whether a mapped type made the property read-only. */
export function isMadeReadonly(symbol: ts.Symbol): boolean {
  const { links } = symbol as { links?: { checkFlags?: number } };
  return !!((links?.checkFlags ?? 0) & readonlyCheckFlag);
}

interface CommentParser {
  canHaveJSDoc(node: ts.Node): boolean;
  getJSDocCommentRanges(node: ts.Node, text: string): ts.CommentRange[] | undefined;
  parseIsolatedJSDocComment(
    text: string,
    start: number,
    length: number,
  ): { jsDoc: ts.JSDoc } | undefined;
}

/** The JSDoc comment that stands directly before a node. */
export function lastComment(node: ts.Node): ts.JSDoc | undefined {
  const parser = ts as unknown as CommentParser;
  if (!parser.canHaveJSDoc(node)) return undefined;
  const { text } = node.getSourceFile();
  const range = parser.getJSDocCommentRanges(node, text)?.at(-1);
  const parsed = range && parser.parseIsolatedJSDocComment(text, range.pos, range.end - range.pos);
  return parsed && Object.assign(parsed.jsDoc, { parent: node });
}

/** For a file that is in no program. */
export function hasSyntaxErrors(file: ts.SourceFile): boolean {
  return (file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0;
}

export function declaredSymbol(checker: Checker, node: ts.Node): ts.Symbol | undefined {
  const { symbol } = node as { symbol?: ts.Symbol };
  return symbol && checker.getMergedSymbol(symbol);
}

interface Binder {
  bindSourceFile(file: ts.SourceFile, options: ts.CompilerOptions): void;
  objectAllocator: {
    getSymbolConstructor(): new (flags: ts.SymbolFlags, name: ts.__String) => ts.Symbol;
  };
}

const binder = ts as unknown as Binder;

export function emptySymbol(flags: ts.SymbolFlags, name: string): ts.Symbol {
  const Symbol = binder.objectAllocator.getSymbolConstructor();
  return new Symbol(flags, ts.escapeLeadingUnderscores(name));
}

/** The table of what a file declares at its top level. */
export function symbolsOf(file: ts.SourceFile, options: ts.CompilerOptions): ts.SymbolTable {
  binder.bindSourceFile(file, options);
  return (file as unknown as { locals: ts.SymbolTable }).locals;
}

/** Binds a file so that its declarations of the symbol's name go to that symbol. */
export function bindInto(
  symbol: ts.Symbol,
  file: ts.SourceFile,
  options: ts.CompilerOptions,
): void {
  // The binder makes the table itself, and adds to any symbol in it whose flags do not conflict.
  let locals: ts.SymbolTable | undefined;
  Object.defineProperty(file, "locals", {
    get: () => locals,
    set: (table: ts.SymbolTable) => (locals = table.set(symbol.escapedName, symbol)),
  });
  symbol.flags = ts.SymbolFlags.None;
  binder.bindSourceFile(file, options);
}

import type { Mapping, Modifier } from "../model/binding.js";
import { cached, compareText, flatMap, uniqueBy } from "../../common/collections.js";
import type { LossKind } from "../model/losses.js";
import type { FsAttribute, FsCase, FsDeclaration, FsMember, FsType } from "../model/fs-tree.js";
import { core, isCore, selfType, typesOfMember, visitType } from "../model/fs-types.js";
import type { TsDoc, TsSource } from "../model/ts-tree.js";
import { digest } from "../model/names/words.js";
import { identifier } from "./escape.js";
import { printAttribute } from "./print-attribute.js";
import { printCase, printDefinition, printTypeName } from "./print-declaration.js";
import { printSignature } from "./print-member.js";
import { inModule, type Naming, printType } from "./print-type.js";

const aboutFSharpOnly =
  /^(AllowNullLiteral|Interface|Class|AbstractClass|RequireQualifiedAccess|Erase|NoComparison|NoEquality|EditorBrowsable)$/;

const digests = new WeakMap<TsDoc, string>();

type Essentials = Pick<Mapping, "kind" | "fsharp" | "losses">;

/** A mapping, with the parts of the trees that it describes. */
export interface Listed {
  mapping: Mapping;
  source: TsSource;
  /** Absent when nothing is bound. */
  declaration?: FsDeclaration;
  member?: FsMember;
  case?: FsCase;
  /** Whether it is the manifest that left it unbound. */
  isExcluded?: boolean;
}

export interface Unbound extends Pick<Listed, "source" | "isExcluded"> {
  kind: Mapping["kind"];
}

/**
 * The binding's API, one line for each thing that F# code can name and each that was left out.
 * `foreignOwner` names the package that a file belongs to, unless it is the binding's own.
 */
export function listMappings(
  root: Naming,
  unbound: readonly Unbound[],
  foreignOwner: (file: string) => string | undefined,
): Listed[] {
  const bound = flatMap(root.binding.declarations, (declaration) => listOf(root, declaration));
  // An excluded type stays if a signature mentions it.
  const types = new Set(
    flatMap(bound, ({ mapping }) => (mapping.kind === "type" ? mapping.path : [])),
  );
  const missing = unbound
    .map(({ kind, source, isExcluded }): Listed => ({
      source,
      isExcluded,
      mapping: mappingOf(source, { kind, fsharp: null, losses: [] }),
    }))
    .filter(({ mapping: { kind, path } }) => kind !== "type" || !types.has(path));
  const all = [...bound, ...uniqueBy(missing, ({ mapping }) => JSON.stringify(mapping))];
  for (const { mapping, source } of all) {
    const from = foreignOwner(source.origin.file);
    if (from !== undefined) mapping.from = from;
  }
  return all.sort(
    ({ mapping: left }, { mapping: right }) =>
      compareText(left.path, right.path) || compareText(left.fsharp ?? "", right.fsharp ?? ""),
  );
}

// A large binding has a hundred thousand of these, and spreading objects took most of their time.
function mappingOf({ origin, text, doc }: TsSource, { kind, fsharp, losses }: Essentials): Mapping {
  const { path } = origin;
  return doc
    ? { path, typescript: text, doc: digestOf(doc), kind, fsharp, losses }
    : { path, typescript: text, kind, fsharp, losses };
}

function digestOf(doc: TsDoc): string {
  return cached(digests, doc, () =>
    digest(JSON.stringify(doc).replace(/(\s|\\[nrt])+/g, " ")).slice(0, 5),
  );
}

/** The path of an entry point is empty or ends in a colon, and its members follow without a dot. */
function pathWithin(owner: string, name: string): string {
  return owner === "" || owner.endsWith(":") ? owner + name : `${owner}.${name}`;
}

function listOf(root: Naming, declaration: FsDeclaration): Listed[] {
  const { kind, source, cases, members } = declaration;
  const naming = inModule(root, root.binding.names.get(declaration.id)?.module ?? []);
  const owner = [...naming.module.map(identifier), printTypeName(naming, declaration)].join(".");
  const definition = printDefinition(naming, declaration);
  const undeclared = (name: string, text: string): TsSource => ({
    origin: { ...source.origin, path: pathWithin(source.origin.path, name) },
    text,
  });

  function listed(
    part: Pick<Listed, "source" | "member" | "case">,
    fields: Essentials,
    attributes: FsAttribute[],
    flags: Partial<Record<Modifier, boolean>>,
  ): Listed {
    const interop = attributes
      .filter((each) => !aboutFSharpOnly.test(each.name))
      .map((each) => printAttribute(naming, each))
      .join("; ");
    const modifiers = (Object.keys(flags) as Modifier[]).filter((name) => flags[name]);
    if (part.source.doc?.deprecated !== undefined) modifiers.push("deprecated");
    if (part.source.isInternal) modifiers.push("internal");
    const mapping = mappingOf(part.source, fields);
    if (interop) mapping.interop = interop;
    if (modifiers.length > 0) mapping.modifiers = modifiers;
    return { source: part.source, member: part.member, case: part.case, declaration, mapping };
  }

  const has = (name: string): boolean => declaration.attributes.some((each) => each.name === name);
  const heading = listed(
    { source },
    {
      kind: "type",
      fsharp: definition
        ? `type ${owner} = ${definition}`
        : `${kind} ${owner}${printBases(naming, declaration)}`,
      losses: lossesOf(declaration.losses, declaration.positions),
    },
    declaration.attributes,
    {
      abstract: has("AbstractClass"),
      "not-null": (kind === "class" || kind === "interface") && !has("AllowNullLiteral"),
      derived: declaration.rules[0]?.rule === "input-type",
      received: declaration.oneWay === "received",
      passed: declaration.oneWay === "passed",
    },
  );
  const listCase = (each: FsCase): Listed => {
    const text = each.value === undefined ? each.name : JSON.stringify(each.value);
    return listed(
      { source: each.source ?? undeclared(each.name, text), case: each },
      { kind: "member", fsharp: `${owner}.${printCase(naming, kind, each)}`, losses: [] },
      each.attributes,
      {},
    );
  };
  const listMember = (member: FsMember): Listed => {
    const result = member.kind === "constructor" ? selfType(declaration) : member.result;
    const isDeclared = member.role === "declared";
    return listed(
      { source: member.source ?? undeclared(member.name, ""), member },
      {
        kind: kind === "statics" ? "value" : "member",
        fsharp: `${owner}.${printSignature(naming, { ...member, result })}`,
        losses: lossesOf(member.losses, isDeclared ? typesOfMember(member) : []),
      },
      member.attributes,
      {
        static: member.form === "static" && kind !== "statics",
        virtual: member.form === "virtual",
        derived: !isDeclared && member.role !== "keyed",
      },
    );
  };
  return [
    ...(kind === "statics" ? [] : [heading]),
    ...cases.map(listCase),
    ...(definition || declaration.isScaffolding ? [] : members).map(listMember),
  ];
}

function printBases(naming: Naming, { bases, yields, promise }: FsDeclaration): string {
  const all = [
    ...bases.filter((base) => !isCore(base, "OwnFactories")),
    ...(promise ? [promise] : []),
    ...(yields ? [core("seq", yields)] : []),
  ];
  return all.length > 0 ? ` inherit ${all.map((base) => printType(naming, base)).join(", ")}` : "";
}

function lossesOf(stated: LossKind[], types: FsType[]): LossKind[] {
  const losses = new Set(stated);
  const add = ({ loss, standsFor }: FsType): void => {
    if (loss) losses.add(loss);
    if (standsFor) visitType(standsFor, add);
  };
  for (const type of types) visitType(type, add);
  return [...losses].sort();
}

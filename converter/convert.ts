import type { Binding, Mapping, Origin } from "./model/binding.js";
import { dropRejected } from "./shape/drop-rejected.js";
import { checkTree } from "./lower/check-tree.js";
import { joinLinks, lowerPackage } from "./lower/lower-package.js";
import type { LinkedType } from "./model/link-table.js";
import { measure } from "./measure.js";
import { applyOverrides, type Overridden, unchanged } from "./shape/overrides/apply-overrides.js";
import { changeAdded } from "./lower/override-helpers.js";
import { extendLinkTable } from "./lower/extend-link-table.js";
import { externalId } from "./model/external-id.js";
import { linkExternal, nugetReferencesOf, usedExternals } from "./lower/external-types.js";

import type { OverriddenLinkTable, Overrides } from "./model/overrides.js";
import { type Listed, listMappings } from "./print/list-mappings.js";
import { type Layout, namingOf, printBinding } from "./print/print-binding.js";
import type { Naming } from "./print/print-type.js";
import type { Note } from "./model/rules.js";
import { readPackage, readPlatform } from "./read/read-package.js";
import { shapePackage } from "./shape/passes.js";
import type { TsPackage } from "./model/ts-tree.js";
import type { PlatformTypings, Typings } from "../common/typings.js";

export interface ConvertOptions {
  /** The binding's F# namespace: `Bindery.Chalk`. */
  id: string;
  /** The prefix that all bindings of the monorepo share: `Bindery`. */
  prefix: string;
  /** Pass the same object each time: its parsed files are cached by identity. */
  platform: PlatformTypings;
  /**
   * The tables of the platform and of every listed dependency, direct or not, dependencies first.
   * With none, the result is a single file that needs only Fable.Core.
   */
  links: OverriddenLinkTable[];
  /** Declarations to give up, because the compiler rejected an earlier conversion of them. */
  rejected?: readonly Origin[];
  overrides?: Overrides;
  /** Adds each component's props as a union for `keyValueList`. */
  propUnions?: boolean;
}

/** In dependency order. Their IDs are `<prefix>.Es`, `<prefix>.Dom` and `<prefix>.Node`. */
export type PlatformPart = "Es" | "Dom" | "Node";

/** A binding with the trees that it was made from, for `explain`. */
export interface Conversion {
  binding: Binding;
  source: TsPackage;
  naming: Naming;
  listed: Listed[];
  notes: Note[];
}

/** Throws an `Error` with a message for users when the typings give nothing to bind. */
export function convert(typings: Typings, options: ConvertOptions): Binding {
  return convertPackage(typings, options).binding;
}

export function convertWithTrees(typings: Typings, options: ConvertOptions): Conversion {
  const notes: Note[] = [];
  return { ...convertPackage(typings, options, notes), notes };
}

function convertPackage(
  typings: Typings,
  options: ConvertOptions,
  notes?: Note[],
): Omit<Conversion, "notes"> {
  const linked = joinLinks(options.links);
  const context = { isLinked: linkedTest(linked, typings), notes };
  const isSingleFile = linked.size === 0;
  const read = readPackage(typings, { ...context, platform: options.platform, isSingleFile });
  const source = shapePackage(read, context);
  if (!source.declarations.some(({ exported }) => exported)) {
    const causes = source.warnings.map((warning) => `\n  ${warning}`).join("");
    throw new Error(`The typings of ${typings.name} export nothing to bind.${causes}`);
  }
  const overridden = applyOverrides(
    source,
    typings,
    options.overrides ?? {},
    options.links,
    linked,
  );
  if (!overridden.source.declarations.some(({ exported }) => exported))
    throw new Error(`The overrides of ${typings.name} exclude all that it exports.`);
  const support = isSingleFile ? "private" : "linked";
  return finish(
    overridden,
    linked,
    { ...options, support },
    typings.name,
    (file) => typings.files[file]?.package,
  );
}

/** When two packages import each other, the other has embedded some of this one's types. They are read again. */
function linkedTest(
  linked: ReadonlyMap<string, LinkedType>,
  { files, name }: Typings,
): (id: string) => boolean {
  return (id) => linked.has(id) && files[id.split("#")[0] ?? ""]?.package !== name;
}

export function convertPlatform(part: PlatformPart, options: ConvertOptions): Binding {
  const linked = joinLinks(options.links);
  const isLinked = (id: string): boolean => linked.has(id);
  const source = shapePackage(readPlatform(part, { platform: options.platform, isLinked }), {
    isLinked,
  });
  const support = part === "Es" ? "shared" : "linked";
  return finish(unchanged(source), linked, { ...options, support }, part, () => part).binding;
}

function finish(
  overridden: Overridden,
  linked: Map<string, LinkedType>,
  layout: Layout & ConvertOptions,
  self: string,
  ownerOf: (file: string) => string | undefined,
): Omit<Conversion, "notes"> {
  const { id, prefix, support, links, rejected = [] } = layout;
  const { source, externals, forDependents, omissions, idleMaps } = overridden;
  for (const declared of source.declarations) linked.delete(declared.id);
  for (const external of externals) linked.set(externalId(external), linkExternal(external));
  const { lowered, problems: leftOver } = changeAdded(
    lowerPackage(dropRejected(source, rejected), linked, layout),
    overridden.unmatched,
  );
  const problems = checkTree(lowered);
  if (problems.length > 0) {
    throw new Error(
      `Bindery built F# that cannot compile, which is a bug in Bindery:\n  ${problems.slice(0, 10).join("\n  ")}`,
    );
  }
  const naming = namingOf(lowered, layout);
  const file = printBinding(naming, layout);
  const needsSupport = support === "linked" && naming.used.support.size > 0;
  const named = links
    .map(({ binding }) => binding)
    .filter((each) => naming.used.bindings.has(each));
  const references = new Set([...named, ...(needsSupport ? [`${prefix}.Es`] : [])]);
  const { measures, unbound } = measure(overridden, lowered);
  const left = [
    ...unbound.map(({ source }) => ({ kind: "member" as const, source })),
    ...omissions,
  ];
  const listed = listMappings(naming, left, (file) => {
    const owner = ownerOf(file) ?? "platform";
    return owner === self || file === "" ? undefined : owner;
  });
  const mappings = listed.map(({ mapping }) => mapping);
  const mapped = usedExternals(lowered, externals);
  const nuget = nugetReferencesOf(mapped);
  const mappedTypes = [...new Set(mapped.map(({ name }) => name))];
  const binding: Binding = {
    id,
    files: [file],
    mappings,
    references: [...references].sort(),
    ...(nuget.length > 0 && { nuget }),
    linkTable: {
      binding: id,
      types: lowered.types,
      ...extendLinkTable(source, lowered, forDependents, ownerOf),
    },
    measures,
    warnings: [...source.warnings, ...describeMissingExports(mappings)],
    overrides: { problems: [...overridden.problems, ...leftOver], mappedTypes, idleMaps },
  };
  return { binding, source, naming, listed };
}

function describeMissingExports(mappings: Mapping[]): string[] {
  const paths = [
    ...new Set(
      mappings.filter(({ losses }) => losses.includes("missing-export")).map(({ path }) => path),
    ),
  ];
  if (paths.length === 0) return [];
  const more = paths.length > 5 ? ` and ${paths.length - 5} more` : "";
  return [
    `The typings promise what the JavaScript does not export: ${paths.slice(0, 5).join(", ")}${more}.`,
  ];
}

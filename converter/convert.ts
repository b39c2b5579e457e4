// The converter's entry: read, shape, lower, print.
import type { PlatformTypings, Typings } from "../common/typings.js";
import { type Generated, generateBinding } from "./generate-binding.js";
import type { Binding } from "./model/binding.js";
import type { Origin } from "./model/origin.js";
import { type LinkTable, joinLinks, type LinkedType } from "./model/link-table.js";
import type { Overrides } from "./model/overrides.js";
import type { Note } from "./model/rules.js";
import { readPackage, readPlatform } from "./read/read-package.js";
import { applyOverrides, unchanged } from "./shape/overrides/apply-overrides.js";
import { shapePackage } from "./shape/passes.js";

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
  links: LinkTable[];
  /** Declarations to give up, because the compiler rejected an earlier conversion of them. */
  rejected?: readonly Origin[];
  overrides?: Overrides;
  /** Adds each component's props as a union for `keyValueList`. */
  propUnions?: boolean;
}

/** In dependency order. Their IDs are `<prefix>.Es`, `<prefix>.Dom` and `<prefix>.Node`. */
export type PlatformPart = "Es" | "Dom" | "Node";

/** What `explain` needs of a conversion. */
export interface Conversion extends Generated {
  /** The rules that fired before lowering. Those of lowering are on the F# tree. */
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

export function convertPackage(
  typings: Typings,
  options: ConvertOptions,
  notes?: Note[],
): Generated {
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
  const { entries, leftOut } = typings;
  return generateBinding(overridden, {
    ...options,
    entryPoints: leftOut && { kept: entries.length, total: entries.length + leftOut.length },
    linked,
    support: isSingleFile ? "private" : "linked",
    name: typings.name,
    ownerOf: (file) => typings.files[file]?.package,
  });
}

/** When two packages import each other, the other has embedded some of this one's types. They are read again. */
function linkedTest(
  linked: ReadonlyMap<string, LinkedType>,
  { files, name }: Typings,
): (id: string) => boolean {
  return (id) => linked.has(id) && files[id.split("#")[0] ?? ""]?.package !== name;
}

export function convertPlatform(part: PlatformPart, options: ConvertOptions): Binding {
  return convertPlatformPart(part, options).binding;
}

export function convertPlatformPart(part: PlatformPart, options: ConvertOptions): Generated {
  const linked = joinLinks(options.links);
  const isLinked = (id: string): boolean => linked.has(id);
  const source = shapePackage(readPlatform(part, { platform: options.platform, isLinked }), {
    isLinked,
  });
  return generateBinding(unchanged(source), {
    ...options,
    linked,
    support: part === "Es" ? "shared" : "linked",
    name: part,
    ownerOf: () => part,
  });
}

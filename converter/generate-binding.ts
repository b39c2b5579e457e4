// The second half of a conversion: from the TypeScript tree to the F# text and all that describes it.
import { checkTree } from "./lower/check-tree.js";
import { linkExternal, nugetReferencesOf, usedExternals } from "./lower/external-types.js";
import { copyId } from "./lower/helpers/convert-embedded-copies.js";
import { lowerPackage } from "./lower/lower-package.js";
import { makeLinkTable } from "./lower/make-link-table.js";
import { measure } from "./measure.js";
import type { Binding, Mapping, Share } from "./model/binding.js";
import type { Origin } from "./model/origin.js";
import { externalId } from "./model/names/external-id.js";
import type { FsBinding } from "./model/fs-binding.js";
import type { LinkedType, LinkTable } from "./model/link-table.js";
import type { TsPackage } from "./model/ts-tree.js";
import { type Listed, listMappings } from "./print/list-mappings.js";
import { type Layout, namingOf, printBinding } from "./print/print-binding.js";
import type { Naming } from "./print/print-type.js";
import { dropRejected } from "./shape/drop-rejected.js";
import type { Overridden } from "./shape/overrides/apply-overrides.js";

export interface GenerateOptions extends Layout {
  links: readonly LinkTable[];
  /** The types of `links`, by ID. */
  linked: ReadonlyMap<string, LinkedType>;
  /** The name of the package that is being converted. */
  name: string;
  /** The package that a file belongs to. Undefined for the platform's files. */
  ownerOf: (file: string) => string | undefined;
  entryPoints?: Share;
  rejected?: readonly Origin[];
  propUnions?: boolean;
}

/** A binding with the trees that it was made from. */
export interface Generated {
  binding: Binding;
  source: TsPackage;
  naming: Naming;
  listed: Listed[];
}

export function generateBinding(overridden: Overridden, options: GenerateOptions): Generated {
  const { id, name, ownerOf, entryPoints } = options;
  const { source, externals, omissions, idleMaps } = overridden;
  const lowered = lower(overridden, options);
  const naming = namingOf(lowered, options);
  const file = printBinding(naming, options);
  const references = referencesOf(naming, options);
  const { measures, unbound } = measure(overridden, lowered);
  const leftOut = [
    ...unbound.map(({ source }) => ({ kind: "member" as const, source })),
    ...omissions.map((each) => ({ ...each, isExcluded: true })),
  ];
  const listed = listMappings(naming, leftOut, (file) => {
    const owner = ownerOf(file) ?? "platform";
    return owner === name || file === "" ? undefined : owner;
  });
  const mappings = listed.map(({ mapping }) => mapping);
  const mapped = usedExternals(lowered, externals);
  const nuget = nugetReferencesOf(mapped);
  const binding: Binding = {
    id,
    files: [file],
    mappings,
    references,
    ...(nuget.length > 0 && { nuget }),
    linkTable: makeLinkTable(id, lowered, overridden, ownerOf),
    measures: { ...measures, ...(entryPoints && { entryPoints }) },
    warnings: [...source.warnings, ...describeMissingExports(mappings)],
    overrides: {
      problems: [...overridden.problems, ...lowered.problems],
      mappedTypes: [...new Set(mapped.map((each) => each.name))],
      idleMaps,
    },
  };
  return { binding, source, naming, listed };
}

function lower(
  { source, externals, unmatched }: Overridden,
  { id: ownId, linked: ofOthers, rejected = [], propUnions }: GenerateOptions,
): FsBinding {
  const linked = new Map(ofOthers);
  for (const { id } of source.declarations) {
    const copy = linked.get(id);
    if (copy) linked.set(copyId(id), copy);
    linked.delete(id);
  }
  for (const external of externals) linked.set(externalId(external), linkExternal(external));
  const lowered = lowerPackage(dropRejected(source, rejected), linked, {
    id: ownId,
    propUnions,
    unmatched,
  });
  const faults = checkTree(lowered).slice(0, 10);
  if (faults.length > 0) {
    throw new Error(
      `Bindery built F# that cannot compile, which is a bug in Bindery:\n  ${faults.join("\n  ")}`,
    );
  }
  return lowered;
}

/** The bindings that the printed text names. */
function referencesOf({ used }: Naming, { links, support, prefix }: GenerateOptions): string[] {
  const named = links.map(({ binding }) => binding).filter((each) => used.bindings.has(each));
  const needsSupport = support === "linked" && used.support.size > 0;
  return [...new Set([...named, ...(needsSupport ? [`${prefix}.Es`] : [])])].sort();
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

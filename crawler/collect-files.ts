import { posix } from "node:path";
import type { Dependencies } from "./dependencies.js";
import { crawlLimits, tooLarge } from "./limits.js";
import { label, type PackageFile } from "./package.js";
import { isPlatform, resolveDeclared, resolveUndeclared } from "./resolve/resolve-reference.js";
import type { Reference } from "./scan/scan-imports.js";
import { scanWithinLimits, type ScanOptions } from "./scan/scan-within-limits.js";

export interface CollectedFile extends PackageFile {
  text: string;
  imports: Map<string, string>;
  typeReferences: Map<string, string>;
  /** The paths that its references of every kind lead to. */
  reads: string[];
  /** Those that it adds to, with `declare module`. */
  augments: string[];
}

interface Edge {
  from: CollectedFile;
  reference: Reference;
}

/** Reads the entry files and all that they import or reference, and nothing else. */
export async function collectFiles(
  entries: PackageFile[],
  dependencies: Dependencies,
  options: ScanOptions = { limits: crawlLimits() },
): Promise<{ files: CollectedFile[]; warnings: string[] }> {
  const files = new Map<string, CollectedFile>();
  const ambientModules = new Set<string>();
  const warnings = new Set<string>();
  const pending: Edge[] = [];
  const undeclared: Edge[] = [];
  let length = 0;

  async function read(found: PackageFile): Promise<void> {
    if (files.has(found.path)) return;
    const text = found.pkg.readFile(found.path) ?? "";
    length += text.length;
    if (length > options.limits.typingsBytes)
      throw tooLarge(
        label((entries[0] ?? found).pkg),
        options.limits,
        "typingsBytes",
        "of typings",
      );
    const file: CollectedFile = {
      ...found,
      text,
      imports: new Map(),
      typeReferences: new Map(),
      reads: [],
      augments: [],
    };
    files.set(file.path, file);
    if (text.includes("\uFFFD") && !found.pkg.isValidText(found.path))
      warnings.add(describeMisreading(file));
    const scanned = await scanWithinLimits(file.path, text, options);
    for (const name of scanned.ambientModules) ambientModules.add(name);
    const seen = new Set<string>();
    for (const reference of scanned.references) {
      const key = `${reference.kind} ${reference.specifier}`;
      if (!seen.has(key)) pending.push({ from: file, reference });
      seen.add(key);
    }
  }

  async function link({ from, reference }: Edge, target: PackageFile): Promise<void> {
    const { kind, specifier } = reference;
    const links = kind === "types" ? from.typeReferences : from.imports;
    if (kind !== "path" && !links.has(specifier)) links.set(specifier, target.path);
    from.reads.push(target.path);
    if (kind === "augmentation") from.augments.push(target.path);
    await read(target);
  }

  // Each round downloads in parallel but links in order, so that timing cannot change the result.
  for (const entry of entries) await read(entry);
  while (pending.length > 0) {
    const edges = pending.splice(0);
    const targets = await Promise.all(
      edges.map(({ from, reference }) => resolveDeclared(from, reference, dependencies)),
    );
    for (const [index, edge] of edges.entries()) {
      const target = targets[index];
      if (target) await link(edge, target);
      else if (!isPlatform(edge.reference)) undeclared.push(edge);
    }
    if (pending.length > 0) continue;

    // Undeclared imports wait until here, because any file might have a `declare module` for them.
    const reached = [...new Set([...files.values()].map((file) => file.pkg))];
    for (const edge of undeclared.splice(0)) {
      const { from, reference } = edge;
      if (isAmbient(reference, ambientModules)) continue;
      const target = await resolveUndeclared(from, reference, dependencies, reached);
      if (target) await link(edge, target);
      // `import "./theme.css"` brings no types, so nothing is lost with it.
      const isHarmless =
        reference.optional === true || (!target && reference.kind === "side-effect");
      if (!isHarmless) warnings.add(describe(edge, target));
    }
  }
  return { files: [...files.values()], warnings: [...warnings] };
}

function isAmbient({ kind, specifier }: Reference, declared: Set<string>): boolean {
  if (kind === "path" || kind === "types") return false;
  return [...declared].some((pattern) => {
    const [prefix = "", suffix] = pattern.split("*");
    if (suffix === undefined) return pattern === specifier;
    return specifier.startsWith(prefix) && specifier.endsWith(suffix);
  });
}

/** The warning for a file in a legacy code page, which cannot be detected reliably. */
function describeMisreading({ pkg, path, text }: CollectedFile): string {
  const line = text.slice(0, text.indexOf("\uFFFD")).split("\n").length;
  return `${label(pkg)}: ${posix.relative(pkg.directory, path)}:${line} has the character \uFFFD, which is what text that was not saved as UTF-8 or UTF-16 becomes.`;
}

function describe({ from, reference }: Edge, target: PackageFile | undefined): string {
  const name = JSON.stringify(reference.specifier);
  if (target) {
    return `${label(from.pkg)} uses ${name} without depending on it; ${label(target.pkg)} stands in.`;
  }
  const file = posix.relative(from.pkg.directory, from.path);
  return `${label(from.pkg)}: ${file} refers to ${name}, for which no typings were found.`;
}

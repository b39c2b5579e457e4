import { uniqueBy } from "../../common/collections.js";
import { bundledAssemblies, isBundled } from "./bundled-assemblies.js";
import { hashOf } from "../../common/cache/cache.js";
import type { Project, CompilationUnit } from "./compiler.js";

/** Looks up a project's references, direct or not, among `available`. */
export function toUnit(
  project: Project,
  available: Iterable<Project>,
  fingerprint: string,
): CompilationUnit {
  const projects = new Map(Array.from(available, (other) => [other.id, other]));
  const units = new Map<string, CompilationUnit>();

  function visit(
    { id, files, references, nuget = [], shared = false }: Project,
    trail: string[],
  ): CompilationUnit {
    const known = units.get(id);
    if (known) return known;
    if (trail.includes(id)) {
      throw new Error(`Bindings cannot reference each other: ${[...trail, id].join(" -> ")}.`);
    }
    const direct = references.toSorted().map((reference) => {
      const found = reference === project.id ? project : projects.get(reference);
      if (!found) throw new Error(`${id} references ${reference}, which was not supplied.`);
      return visit(found, [...trail, id]);
    });
    const all = [...new Set(direct.flatMap((unit) => [...unit.references, unit]))];
    const sources = files.map(({ name, text }) => ({ name, text }));
    const packages = uniqueBy(
      [...nuget, ...all.flatMap((other) => projects.get(other.id)?.nuget ?? [])],
      (each) => each.id.toLowerCase(),
    );
    const unit: CompilationUnit = {
      id,
      files: sources,
      shared,
      // The platform comes first, so that every compilation starts with the same files.
      references: [...all.filter((one) => one.shared), ...all.filter((one) => !one.shared)],
      assemblies: bundledAssemblies(packages),
      nuget: packages.filter((each) => !isBundled(each)),
      hash: hashOf([fingerprint, id, sources, direct.map(({ hash }) => hash), ...nuget]),
    };
    units.set(id, unit);
    return unit;
  }

  return visit(project, []);
}

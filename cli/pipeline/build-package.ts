import type { LinkTable } from "../../converter/lower/link-table.js";
import { hashOf } from "../../converter/verify/cache.js";
import type { Platform } from "./build-platform.js";
import type { Build } from "./build.js";
import type { Job } from "./job.js";
import type { Spooled } from "./spool.js";
import type { Workshop } from "./workshop.js";

/** What the dependents of a binding that compiled need from it. */
export interface Link {
  table: Spooled<LinkTable>;
  fingerprint: string;
}

/** Converts and compiles one package into `build`. Throws an error for users when that fails. */
export async function buildPackage(
  build: Build,
  { typings, npm, subpaths }: Job,
  links: Link[],
  platform: Platform,
  workshop: Workshop,
): Promise<Link> {
  const binding = await workshop.convert(build, {
    source: typings,
    platformLinks: platform.links,
    dependencyLinks: links.map(({ table }) => table),
  });
  const fingerprint = hashOf([
    workshop.converterHash,
    build.id,
    npm.sources,
    subpaths,
    links.map((link) => link.fingerprint),
  ]);
  build.candidate = { binding, npm, fingerprint, compiler: workshop.compiler };
  build.warnings = [...new Set([...build.warnings, ...binding.warnings])];

  const broken = (await platform.verified(binding.references)).find(({ error }) => error);
  if (broken) throw new Error(`It references ${broken.id}, which does not compile.`);
  workshop.offer(binding, false);
  await workshop.verify(build);
  if (build.error !== undefined) throw new Error(build.error);
  return { table: await workshop.spool.put(binding.linkTable), fingerprint };
}

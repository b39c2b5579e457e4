import { printable } from "../../pipeline/format/text.js";
import { buildManifest } from "../../pipeline/build/build-manifest.js";
import type { Build } from "../../pipeline/build/build.js";
import type { Progress } from "../../pipeline/progress.js";
import { resolveSettings, type VerifyChoice } from "../../pipeline/settings.js";
import { selectPackages } from "../../pipeline/plan/select-packages.js";
import { withBuildContext } from "../../pipeline/build/build-context.js";
import type { Manifest } from "../../manifests/manifest.js";
import { formatExampleCauses } from "./examples.js";
import { formatFailures, formatLosses, formatRows } from "./tables.js";
import { formatTargets, isClean, measureTargets, type Target } from "./targets.js";

export interface MeasureOptions {
  only?: string[];
  verify: VerifyChoice;
  progress: Progress;
}

export interface Measurement {
  /** The platform's, then the packages'. */
  builds: Build[];
  targets: Target[];
  tables: string;
  /** Every build is clean, and no target is missed. */
  passed: boolean;
}

export async function measureCorpus(
  manifest: Manifest,
  { only, verify, progress }: MeasureOptions,
): Promise<Measurement> {
  const wanted = selectPackages(manifest, only);
  const { platform, packages } = await withBuildContext(
    resolveSettings({ verify, progress }),
    { prefix: manifest.namespace },
    async (context) => {
      const built = await buildManifest(manifest, wanted, context);
      // A look at a few packages does not wait for parts of the platform that they do not use.
      if (!only) await built.platform.verify();
      return { platform: built.platform.builds, packages: built.packages };
    },
  );

  const builds = [...platform, ...packages];
  const targets = measureTargets(packages);
  const sections = [
    formatFailures(builds),
    formatRows(builds),
    formatLosses(packages),
    formatExampleCauses(packages),
    formatTargets(targets),
  ];
  return {
    builds,
    targets,
    tables: `${printable(sections.filter(Boolean).join("\n\n"))}\n`,
    passed: builds.every(isClean) && !targets.some(({ met }) => met === false),
  };
}

import { withContents } from "../../publish/planning/earlier-results.js";
import { buildPlatform, verifyWholePlatform } from "../build/build-platform.js";
import { buildPlanned } from "../build/build-tasks.js";
import { publishable, type Builds } from "../build/build.js";
import type { Planning, Work } from "../plan/plan-work.js";
import type { OpenRun } from "./open-run.js";

/** Builds whatever has changed. When nothing has, no worker and no compiler is started. */
export async function buildRun(run: OpenRun): Promise<Builds> {
  const { settings, manifest, monorepo, reusedPlatform, plan } = run;
  if (reusedPlatform) {
    const { pending, finished } = await firstWithPending(await plan());
    if (pending.length === 0) return { platform: reusedPlatform, packages: finished };
  }
  const { withBuildContext } = await import("../build/build-context.js");
  const destination = { prefix: manifest.namespace, handWritten: monorepo };
  return withBuildContext(settings, destination, async (context) => {
    const published = Promise.all(
      publishable(reusedPlatform ?? []).map((part) =>
        withContents(monorepo, part, context.compiler !== null),
      ),
    );
    const [platform, planning] = await Promise.all([
      published.then((parts) => buildPlatform(context, parts)),
      plan(),
    ]);
    const [packages] = await Promise.all([
      buildPlanned(planning, platform, context),
      reusedPlatform ?? platform.verify(),
    ]);
    return { platform: reusedPlatform ?? (await verifyWholePlatform(platform)), packages };
  });
}

/** The first part of a plan that has a package to convert, or the whole plan if none has. */
function firstWithPending({ parts, whole }: Planning): Promise<Work> {
  const orWhole = (work: Work): Work | Promise<Work> => (work.pending.length > 0 ? work : whole);
  return Promise.race([whole, ...parts.map((part) => part.then(orWhole))]);
}

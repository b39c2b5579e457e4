import { availableParallelism, totalmem } from "node:os";
import { deserialize } from "node:v8";
import type { Binding } from "../../converter/model/binding.js";
import type { Project } from "../../converter/verify/compiler.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import { createWorkerPool } from "../../common/workers/worker-pool.js";
import type { BindingContents } from "../../publish/publish.js";
import { step, type Build, type Progress } from "./build.js";
import type { ConvertTask } from "./convert-worker.js";
import { createFingerprints, type Fingerprints } from "../cache/fingerprints.js";
import { type HandWritten, verifyWithHandWritten } from "./hand-written.js";
import { describeRejection, openVerifier, type VerifyChoice } from "./open-verifier.js";
import { pruneCache } from "../cache/prune-cache.js";
import { type SharedInputs, sharedInputs } from "../cache/code-hashes.js";
import { openTempFiles, type TempFiles } from "../temp-files.js";
import { workerLimits } from "./time-limit.js";
import { createTurns } from "./build-queue.js";

export interface WorkshopOptions {
  prefix: string;
  verify: VerifyChoice;
  progress: Progress;
  handWritten?: HandWritten;
}

/** The workers, the compiler and the temporary files that the bindings of one run share. */
export interface BuildContext extends Pick<WorkshopOptions, "prefix" | "progress"> {
  tempFiles: TempFiles;
  inputs: SharedInputs;
  fingerprints: Fingerprints;
  /** In words for a reviewer. Null when nothing is compiled. */
  compiler: string | null;
  /** Raises a binding's weight, in characters. The heaviest that waits has the next turn. */
  weigh: (id: string, weight: number) => void;
  convert: (build: Build, task: Omit<ConvertTask, "id" | "prefix">) => Promise<Binding>;
  /** Lets other bindings be compiled against this one. */
  offer: (binding: BindingContents, shared: boolean) => void;
  /** Compiles a binding that was offered, with people's files, and records the verdict in its build. */
  verify: (build: Build) => Promise<void>;
}

const bytesPerWorker = 2 * 2 ** 30;

export async function withBuildContext<T>(
  { prefix, verify, progress, handWritten }: WorkshopOptions,
  work: (context: BuildContext) => Promise<T>,
): Promise<T> {
  const limits = workerLimits("Converting");
  await pruneCache();
  const verifier = await openVerifier(verify, (warning) => {
    progress.note(`warning: ${warning}`);
  });
  if (verifier) progress.note(`Verifying with ${verifier.label}.`);
  const workers = Math.min(availableParallelism(), Math.ceil(totalmem() / bytesPerWorker));
  const worker = new URL("./convert-worker.js", import.meta.url);
  const pool = createWorkerPool<ConvertTask, Uint8Array>(worker, workers, limits);
  const tempFiles = openTempFiles();
  const weights = new Map<string, number>();
  const turn = createTurns(workers, weights);
  // Fable has a single worker, and a binding that waits for it should not keep a core idle.
  const compilerTurn = verifier?.name === "fable" ? createTurns(1, weights) : turn;
  const projects = new Map<string, Project>();

  const context: BuildContext = {
    prefix,
    progress,
    tempFiles,
    inputs: sharedInputs(),
    fingerprints: createFingerprints(prefix, handWritten),
    compiler: verifier?.label ?? null,
    weigh(id, weight) {
      weights.set(id, Math.max(weight, weights.get(id) ?? 0));
    },
    convert: (build, task) =>
      turn(build.id, () =>
        step(
          build,
          "convert",
          progress,
          async () => deserialize(await pool.run({ ...task, id: build.id, prefix })) as Binding,
        ),
      ),
    offer({ id, files, references, nuget }, shared) {
      projects.set(id, { id, files, references, nuget, shared });
      // Everything waits for the platform. The F# tells a compilation's length better than typings do.
      context.weigh(id, shared ? Infinity : files.reduce((sum, { text }) => sum + text.length, 0));
    },
    async verify(build) {
      const project = projects.get(build.id);
      if (!verifier || !project) return;
      const { verdict, accepted, brokenFiles } = await compilerTurn(build.id, () =>
        step(build, "verify", progress, () =>
          verifyWithHandWritten(project, [...projects.values()], verifier, handWritten),
        ),
      );
      projects.set(build.id, accepted);
      if (build.candidate) build.candidate.brokenFiles = brokenFiles;
      build.verdict = verdict;
      build.error = describeRejection(verdict, verifier);
      build.warnings = [
        ...brokenFiles.map(({ file }) => `${file} does not compile with this binding.`),
        ...build.warnings,
        ...verdict.warnings.map(formatDiagnostic),
      ];
    },
  };
  try {
    return await work(context);
  } finally {
    await Promise.all([pool.close(), verifier?.close()]);
    tempFiles.close();
  }
}

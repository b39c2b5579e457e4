import { availableParallelism, totalmem } from "node:os";
import { deserialize } from "node:v8";
import { createWorkerPool } from "../../common/workers/worker-pool.js";
import type { Example } from "../../converter/model/examples.js";
import type { Assembly, Project } from "../../converter/verify/compiler.js";
import { formatDiagnostic } from "../../converter/verify/diagnostics.js";
import type { Verifier } from "../../converter/verify/verify.js";
import { keepPrinted } from "../../publish/api/listing.js";
import type { BindingContents } from "../../publish/publish.js";
import { createFingerprints, type Fingerprints } from "../cache/fingerprints.js";
import { pruneCache } from "../cache/prune-cache.js";
import { timedStep } from "../progress.js";
import type { Settings } from "../settings.js";
import { openTempFiles, type TempFiles } from "../temp-files.js";
import { createBuildQueue } from "./build-queue.js";
import { checkExamples, type ExampleWork, warnOfExamples } from "./build-examples.js";
import type { Build, Timings } from "./build.js";
import type { Converted, ConvertTask, ExamplesTask, Job } from "./convert-worker.js";
import { type HandWritten, verifyWithHandWritten } from "./hand-written.js";
import { describeRejection, openVerifier } from "./open-verifier.js";
import { workerLimits } from "./time-limit.js";

/** What a build needs to know of the monorepo or folder that its bindings are for. */
export interface Destination {
  /** The namespace that all IDs share: `Bindery`. */
  prefix: string;
  handWritten?: HandWritten;
  /** It takes the compiled assemblies, with their XML docs. */
  needsAssemblies?: boolean;
}

/** The workers, the compiler and the temporary files that the bindings of one run share. */
export interface BuildContext {
  settings: Settings;
  prefix: string;
  tempFiles: TempFiles;
  fingerprints: Fingerprints;
  /** Its name and version, such as `.NET SDK 10.0.401`. Null when nothing is compiled. */
  compiler: string | null;
  /** Of the bindings that wait for a worker, the one with the largest `size` goes first. */
  prioritize: (id: string, size: number) => void;
  convert: (
    build: Build,
    task: Omit<ConvertTask, "id" | "prefix" | "withMembers">,
  ) => Promise<Converted>;
  translateExamples: (build: Build, task: Omit<ExamplesTask, "prefix">) => Promise<Example[]>;
  /** Makes a binding known to the compiler, so that it and its dependents can be verified. */
  addProject: (binding: BindingContents, kind: "platform" | "package") => void;
  /**
   * Compiles an added project with its hand-written files and then its examples, and records the
   * results in its build.
   */
  verify: (build: Build, examples?: ExampleWork) => Promise<void>;
  /** Of a binding that has compiled, if the destination needs assemblies. */
  assemblyOf: (id: string) => Promise<Assembly>;
}

const bytesPerWorker = 2 * 2 ** 30;
const idleWorker = { bytes: 2 ** 30, seconds: 15 };
/** Every package waits for the platform. */
const platformPriority = Number.MAX_SAFE_INTEGER;

export async function withBuildContext<T>(
  settings: Settings,
  { prefix, handWritten, needsAssemblies }: Destination,
  work: (context: BuildContext) => Promise<T>,
): Promise<T> {
  const { progress } = settings;
  const limits = workerLimits("Converting");
  await pruneCache(settings.cacheDir);
  const warn = (warning: string): void => {
    progress.note(`warning: ${warning}`);
  };
  const verifier = await openVerifier(settings, warn, needsAssemblies);
  if (verifier)
    progress.note(`${needsAssemblies ? "Compiling" : "Verifying"} with ${verifier.label}.`);
  const workers = Math.min(availableParallelism(), Math.ceil(totalmem() / bytesPerWorker));
  const worker = new URL("./convert-worker.js", import.meta.url);
  const pool = createWorkerPool<Job, unknown>(worker, workers, limits, idleWorker);
  const tempFiles = openTempFiles();
  const convertQueue = createBuildQueue(workers);
  // Fable has a single worker. In a shared queue, bindings that wait for it would leave cores idle.
  const compileQueue = verifier?.name === "fable" ? createBuildQueue(1) : convertQueue;
  const projects = new Map<string, Project>();

  function inWorker<Result>(build: Build, step: keyof Timings, task: Job["task"]): Promise<Result> {
    const work = async (): Promise<Result> =>
      deserialize(
        await tempFiles.receive((resultFile) => pool.run({ task, resultFile })),
      ) as Result;
    return convertQueue.run(build.id, () => timedStep(build, step, progress, work));
  }

  async function compile(build: Build, project: Project, compiler: Verifier): Promise<void> {
    const { verdict, accepted, brokenFiles } = await timedStep(build, "verify", progress, () =>
      verifyWithHandWritten(project, [...projects.values()], compiler, handWritten),
    );
    projects.set(build.id, accepted);
    if (build.candidate) build.candidate.brokenFiles = brokenFiles;
    build.verdict = verdict;
    build.error = describeRejection(verdict, compiler);
    build.warnings = [
      ...brokenFiles.map(({ file }) => `${file} does not compile with this binding.`),
      ...build.warnings,
      ...verdict.warnings.map(formatDiagnostic),
    ];
  }

  const context: BuildContext = {
    settings,
    prefix,
    tempFiles,
    fingerprints: createFingerprints(prefix, handWritten),
    compiler: verifier?.label ?? null,
    prioritize(id, size) {
      convertQueue.prioritize(id, size);
      compileQueue.prioritize(id, size);
    },
    async convert(build, task) {
      // What is converted is compiled next, and the platform's conversion leaves a core free.
      verifier?.prepare?.();
      const withMembers = !!verifier && !needsAssemblies;
      const whole = { ...task, id: build.id, prefix, withMembers };
      const converted = await inWorker<Converted>(build, "convert", whole);
      keepPrinted(converted.binding.mappings, converted.printedMappings);
      return converted;
    },
    translateExamples: (build, task) => inWorker(build, "examples", { ...task, prefix }),
    addProject({ id, files, references, nuget }, kind) {
      const shared = kind === "platform";
      projects.set(id, { id, files, references, nuget, shared });
      // The size of the F# predicts the compiler's time better than that of the typings did.
      const size = files.reduce((sum, { text }) => sum + text.length, 0);
      context.prioritize(id, shared ? platformPriority : size);
    },
    async verify(build, examples) {
      const project = projects.get(build.id);
      if (!verifier || !project) return;
      // One turn in the queue for both, since Fable remembers only the binding that it checked last.
      await compileQueue.run(build.id, async () => {
        await compile(build, project, verifier);
        if (!examples || build.error !== undefined) return;
        await timedStep(build, "examples", progress, () =>
          checkExamples(build, examples, verifier, [...projects.values()]),
        ).catch(warnOfExamples.bind(null, build));
      });
    },
    assemblyOf(id) {
      const project = projects.get(id);
      if (!verifier || !project) throw new RangeError(`${id} was not compiled.`);
      return verifier.assemblyOf(project, projects.values());
    },
  };
  try {
    return await work(context);
  } finally {
    await Promise.all([pool.close(), verifier?.close()]);
    tempFiles.close();
  }
}

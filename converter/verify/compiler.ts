import type { WorkerLimits } from "../../common/workers/worker-limits.js";
import type { Binding } from "../model/binding.js";
import type { NuGetReference } from "../model/overrides.js";

/** What the compilers need of a binding. A hand-written file has no `spans`. */
export interface Project extends Pick<Binding, "id" | "files" | "references" | "nuget"> {
  /** True for a platform binding, which Fable type-checks once and reuses for every package. */
  shared?: boolean;
}

/** A project whose references have been resolved from IDs to other units. */
export interface CompilationUnit {
  id: string;
  files: { name: string; text: string }[];
  shared: boolean;
  /** Direct or not, dependencies first. */
  references: CompilationUnit[];
  /** The paths of the assemblies that it and its references need, beside Fable.Core's. */
  assemblies: string[];
  /** The packages that NuGet has yet to restore. Their assemblies are not in `assemblies`. */
  nuget: NuGetReference[];
  /** Covers the compiler, its options, these files and every reference. */
  hash: string;
}

export interface CompilerMessage {
  severity: "error" | "warning";
  /**
   * The compiler's own, such as `FS0039` or `FABLE`. Bindery adds `NUGET` for a missing package,
   * `REFERENCE` for a referenced binding that does not compile, `LIMIT` and `CRASH`.
   */
  code: string;
  message: string;
  /** Absent when the message is about no line of the project's own files. */
  position?: { file: string; line: number; column: number };
}

/** A compiled binding's files, in the cache. */
export interface Assembly {
  path: string;
  /** Its XML documentation. */
  docs: string;
  /** Whether it needs a NuGet package that an app's Fable compiles from source. */
  needsSourcePackage: boolean;
}

export interface CompilerOptions {
  limits?: WorkerLimits;
  /** For the SDK's compiler, if they differ. */
  sdkLimits?: WorkerLimits;
  /** Is told if the compiler has to run slowly. */
  onWarning?: (warning: string) => void;
  /** The assemblies are for an app, and not only a proof. Only the SDK's compiler makes any. */
  needsAssemblies?: boolean;
}

export interface Compiler {
  name: "dotnet" | "fable";
  /** `.NET SDK 10.0.401`. */
  label: string;
  /** The compiler's version and options, which are part of the key of each cached result. */
  fingerprint: string;
  /** Rejects when the compiler crashes. */
  compile: (unit: CompilationUnit) => Promise<CompilerMessage[]>;
  /** Starts, in the background, what the first compilation would wait for. */
  prepare?: () => void;
  /** For a unit that has compiled, with `needsAssemblies`. */
  assemblyOf?: (unit: CompilationUnit) => Promise<Assembly>;
  close: () => Promise<void>;
}

export function hasErrors(messages: CompilerMessage[]): boolean {
  return messages.some(({ severity }) => severity === "error");
}

export function brokenReference(id: string, messages: CompilerMessage[]): CompilerMessage {
  const cause = messages.find(({ severity }) => severity === "error")?.message ?? "";
  return {
    severity: "error",
    code: "REFERENCE",
    message: `The referenced binding ${id} does not compile: ${cause}`,
  };
}

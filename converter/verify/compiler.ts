import type { Binding, NuGetReference } from "../model/binding.js";

/** What the compilers need of a binding. Files written by people have no spans. */
export interface Project extends Pick<Binding, "id" | "files" | "references" | "nuget"> {
  /** Marks a platform binding, which Fable keeps checked in memory between packages. */
  shared?: boolean;
}

/** A project with its references looked up. */
export interface Unit {
  id: string;
  files: { name: string; text: string }[];
  shared: boolean;
  /** Direct or not, dependencies first. */
  references: Unit[];
  /** The paths of the assemblies that it and its references need, beside Fable.Core's. */
  assemblies: string[];
  /** The packages whose assemblies are not among those until NuGet has restored them. */
  nuget: NuGetReference[];
  /** Covers the compiler, its options, these files and every reference. */
  hash: string;
}

export interface CompilerMessage {
  severity: "error" | "warning";
  /** `FS0039`, `FABLE`, `NUGET` for a missing package, `LIMIT`, or `CRASH` when the compiler gave up. */
  code: string;
  message: string;
  /** Absent when the message is about no line of the project's own files. */
  position?: { file: string; line: number; column: number };
}

export interface Compiler {
  name: "dotnet" | "fable";
  /** `.NET SDK 10.0.401`. */
  label: string;
  /** Everything besides the sources that decides a verdict. */
  fingerprint: string;
  /** Rejects when the compiler crashes. */
  compile: (unit: Unit) => Promise<CompilerMessage[]>;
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

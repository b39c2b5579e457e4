// TypeScript judges whether an update breaks its own callers: uses of the old declarations are
// compiled against both versions.
import ts from "typescript";
import { loadPlatform } from "../../common/platform-typings.js";
import type { PlatformTypings, Typings } from "../../common/typings.js";
import {
  createExampleProgram,
  createProgram,
} from "../../converter/read/program/create-program.js";
import { writeUses } from "./typescript-uses.js";

/** Uses are checked a file at a time, so that the first break spares the rest. */
const usesPerFile = 200;
let platform: PlatformTypings | undefined;

/** A use that compiles only against `old`, with TypeScript's error. Undefined if there is none. */
export function findTypeScriptBreak(old: Typings, next: Typings): string | undefined {
  platform ??= loadPlatform();
  const program = createProgram(old, platform, true);
  const { heading, lines } = writeUses(program, old);
  const files = Array.from({ length: Math.ceil(lines.length / usesPerFile) }, (_, index) => [
    ...heading,
    ...lines.slice(index * usesPerFile, (index + 1) * usesPerFile),
  ]);
  const before = checking(files, old, platform, program);
  const after = checking(files, next, platform, createProgram(next, platform, true));
  for (const [index, uses] of files.entries()) {
    const errors = [...after(index)];
    const earlier = errors.length > 0 ? before(index) : undefined;
    const [line, message] = errors.find(([at]) => !earlier?.has(at)) ?? [];
    if (line !== undefined) return `${message ?? ""} In: ${uses[line] ?? ""}`;
  }
  return undefined;
}

/** Gives the errors of the file with an index, by their lines. */
function checking(
  files: string[][],
  typings: Typings,
  platformTypings: PlatformTypings,
  earlier: ts.Program,
): (index: number) => Map<number, string> {
  const imports = Object.fromEntries(
    typings.entries.map(({ specifier, file }) => [specifier, file]),
  );
  const pathOf = (index: number): string => `/uses${index}.ts`;
  const uses = files.map(
    (lines, index) =>
      [
        pathOf(index),
        { text: lines.join("\n"), package: "", imports, typeReferences: {} },
      ] as const,
  );
  const program = createExampleProgram(typings, platformTypings, Object.fromEntries(uses), earlier);
  return (index) => {
    const file = program.getSourceFile(pathOf(index));
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return new Map(
      errors.map(({ start = 0, messageText }) => [
        file?.getLineAndCharacterOfPosition(start).line ?? 0,
        ts.flattenDiagnosticMessageText(messageText, " ").replace(/\s+/g, " ").slice(0, 160),
      ]),
    );
  };
}

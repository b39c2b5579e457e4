// The app's F# projects, and the one line that `install` adds to them.
import { readdirSync, readFileSync, existsSync, statSync, utimesSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { decodeText, detectEncoding } from "../../common/decode-text.js";
import { messageOf, UsageError } from "../../common/errors.js";
import { replaceFile } from "../../common/replace-file.js";
import { literal } from "../../publish/files/msbuild/xml.js";
import { propsFile } from "./layout.js";

const deepestFolder = 4;
const notSearched = /^(\..*|node_modules|fable_modules|bin|obj|paket-files)$/;
const closingTag = /([ \t]*<\/Project\s*>(?:\s|<!--(?:(?!-->)[^])*-->)*)$/;

/** Absolute paths. Throws if it is unclear which are meant, or if one cannot take the import. */
export function findProjects(app: string, named: string[] = []): string[] {
  const projects =
    named.length > 0 ? named.map((path) => namedProject(app, path)) : defaultProjects(app);
  for (const path of projects) if (!hasImport(path)) withImport(path, app);
  return [...new Set(projects)];
}

function namedProject(app: string, typed: string): string {
  const path = resolve(app, typed);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UsageError(`--project names ${typed}, which does not exist.`);
  const [only, ...others] = stats.isDirectory() ? projectsUnder(path, 0) : [path];
  if (only?.endsWith(".fsproj") && others.length === 0) return only;
  throw new UsageError(
    `--project takes a .fsproj file, or a folder with one. ${typed} is neither.`,
  );
}

function defaultProjects(app: string): string[] {
  const all = projectsUnder(app, deepestFolder);
  const chosen = all.length === 1 ? all : all.filter(hasImport);
  if (chosen.length > 0) return chosen;
  throw new UsageError(
    all.length === 0
      ? 'There is no F# project in this folder or below it. Name one with --project, or make one with "dotnet new console -lang F#".'
      : `There are several F# projects here. Choose with --project: ${all.map((path) => relative(app, path)).join(", ")}`,
  );
}

/** A folder with a package.json of its own is another app. What cannot be read is not the app's. */
function projectsUnder(folder: string, depth: number): string[] {
  return (unlessUnreadable(() => readdirSync(folder, { withFileTypes: true })) ?? [])
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!entry.isDirectory())
        return path.endsWith(".fsproj") && unlessUnreadable(() => readFileSync(path)) ? path : [];
      const isSkipped = notSearched.test(entry.name) || existsSync(join(path, "package.json"));
      return depth === 0 || isSkipped ? [] : projectsUnder(path, depth - 1);
    })
    .sort();
}

function unlessUnreadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function hasImport(project: string): boolean {
  const text = decodeText(readFileSync(project)).replace(/<!--[^]*?-->/g, "");
  const imports = text.replaceAll("\\", "/").match(/<Import\s[^>]*>/g) ?? [];
  return imports.some((each) => each.includes(propsFile));
}

/** The project's bytes, with the import last: there it sees the project's own references. */
function withImport(project: string, app: string): Buffer {
  const path = literal(relative(dirname(project), join(app, propsFile)).replaceAll(sep, "/"));
  // With the condition, a fresh clone can restore before its first install.
  const line = `<Import Project="${path}" Condition="Exists('${path}')" />`;
  const bytes = readFileSync(project);
  // As Latin-1, every other byte stays as it is.
  const text = bytes.toString("latin1");
  const end = closingTag.exec(text);
  if (!end || detectEncoding(bytes) !== "utf-8") {
    const name = relative(app, project);
    throw new UsageError(`Cannot find the end of ${name}. Add this before </Project>:\n  ${line}`);
  }
  const indentation = /^([ \t]+)<\w/m.exec(text)?.[1] ?? "  ";
  const newline = text.includes("\r\n") ? "\r\n" : "\n";
  const added = Buffer.from(`${indentation}${line}${newline}`);
  return Buffer.concat([bytes.subarray(0, end.index), added, bytes.subarray(end.index)]);
}

/** False if the project has it already. */
export function addImport(project: string, app: string): boolean {
  if (hasImport(project)) return false;
  const content = withImport(project, app);
  try {
    replaceFile(project, content);
  } catch (error) {
    throw new UsageError(`Cannot write ${project}: ${messageOf(error)}`, { cause: error });
  }
  return true;
}

/** Fable reads a project's references again only when the project's own file has changed. */
export function touchIfOlder(project: string, app: string): void {
  if (statSync(project).mtimeMs >= statSync(join(app, propsFile)).mtimeMs) return;
  const now = new Date();
  utimesSync(project, now, now);
}

import { join } from "node:path";
import { afterAll } from "vitest";
import { hasErrors, type Project, type CompilationUnit } from "../../converter/verify/compiler.js";
import { formatDiagnostic, traceToOrigins } from "../../converter/verify/diagnostics.js";
import { toUnit } from "../../converter/verify/units.js";
import { createWorkerPool } from "../../common/workers/worker-pool.js";
import { exec } from "./exec.js";
import type { Translation } from "./fable-worker.js";
import { scratchDirectory, writeFiles } from "./files.js";
import { asModule } from "./program-files.js";

export interface Setting {
  /** With all that they reference. Mark platform bindings `shared` to check them once a test file. */
  bindings?: Project[];
  /** Bindings that .NET has compiled, which Fable reads far sooner than their sources. */
  assemblies?: string[];
  /** Specs to install from the registry, such as `chalk@5.6.2`. */
  packages?: string[];
  /** Written beside the programs, such as `node_modules/greeter/index.js`. */
  files?: Record<string, string>;
}

export interface CompiledProgram {
  javascript: string;
  /** Its file. */
  path: string;
  /** Its standard output. Rejects if the program throws. */
  run: () => Promise<string>;
}

const worker = new URL("./fable-worker.js", import.meta.url);
const pool = createWorkerPool<CompilationUnit, Translation>(worker, 1);
afterAll(() => pool.close());

/**
 * Compiles F# programs with Fable, all in one go, and throws on any error. A program needs no
 * `module` line. `bindings` gives the JavaScript that each binding itself became, by ID.
 */
export async function compilePrograms<Name extends string>(
  sources: Record<Name, string>,
  { bindings = [], assemblies = [], packages = [], files = {} }: Setting = {},
) {
  const names = Object.keys(sources) as Name[];
  const project: Project = {
    id: "Programs",
    references: bindings.map(({ id }) => id),
    files: names.map((name, index) => asModule(name, sources[name], index)),
  };
  const directory = await scratchDirectory({ "package.json": '{ "type": "module" }' });
  const unit = toUnit(project, bindings, "");
  const [{ messages, modules }] = await Promise.all([
    pool.run({ ...unit, assemblies: [...unit.assemblies, ...assemblies] }),
    install(packages, directory),
  ]);
  const allFiles = [...bindings, project].flatMap((each) => each.files);
  const diagnostics = traceToOrigins(messages, allFiles).map(formatDiagnostic);
  if (hasErrors(messages)) throw new Error(diagnostics.join("\n"));
  await writeFiles(directory, files);
  await writeFiles(directory, Object.fromEntries(modules.map((m) => [m.path, m.javascript])));

  const programs = {} as Record<Name, CompiledProgram>;
  const bindingCode: Record<string, string> = {};
  for (const { owner, name, path, javascript } of modules) {
    const run = () => exec(process.execPath, [path], { cwd: directory });
    if (owner === project.id)
      programs[name.slice(0, -".fs".length) as Name] = {
        javascript,
        run,
        path: join(directory, path),
      };
    else bindingCode[owner] = (bindingCode[owner] ?? "") + javascript;
  }
  return { programs, bindings: bindingCode, warnings: diagnostics, directory };
}

/** Compiles one F# program with Fable and runs it in Node. */
export async function runProgram(source: string, setting?: Setting) {
  const { programs } = await compilePrograms({ Program: source }, setting);
  return { stdout: await programs.Program.run(), javascript: programs.Program.javascript };
}

async function install(packages: string[], cwd: string) {
  if (packages.length === 0) return;
  const flags = ["--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"];
  await exec("npm", ["install", ...flags, ...packages], { cwd });
}

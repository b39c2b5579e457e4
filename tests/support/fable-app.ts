// Fable's own command is a .NET tool, which the tests do without. This chooses an app's sources and
// references by that tool's rules, in ProjectCracker.fs, and hands them to Fable's build for Node.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { exec } from "./exec.js";
import { compilePrograms } from "./fable.js";

const filesIn = (folder: string, extension: string) =>
  (existsSync(folder) ? readdirSync(folder) : []).filter((name) => name.endsWith(extension));

/** The sources of the package that an assembly is from, if Fable takes those in its place. */
function sourcesFor(assembly: string) {
  const root = join(dirname(assembly), "..", "..");
  const [project] = filesIn(join(root, "fable"), ".fsproj");
  const [nuspec] = filesIn(root, ".nuspec");
  if (!project || !nuspec) return undefined;
  const xml = readFileSync(join(root, "fable", project), "utf8");
  const metadata = readFileSync(join(root, nuspec), "utf8");
  return {
    id: /<id>(.*?)</.exec(metadata)[1],
    references: Array.from(metadata.matchAll(/<dependency id="(.*?)"/g), ([, id]) => id),
    files: Array.from(xml.matchAll(/<Compile Include="(.*?)"/g), ([, name]) => ({
      name,
      text: readFileSync(join(root, "fable", name), "utf8"),
      spans: [],
    })),
  };
}

/** What Fable would compile, from a design-time build as it makes one. */
export async function crack(project: string, env?: NodeJS.ProcessEnv) {
  const flags = "DesignTimeBuild SkipCompilerExecution ProvideCommandLineArgs FABLE_COMPILER";
  const output = await exec(
    "dotnet",
    [
      ...["msbuild", project, "-restore", "-nodeReuse:false", "-getItem:FscCommandLineArgs"],
      "-t:ResolveAssemblyReferencesDesignTime,FindReferenceAssembliesForReferences,CoreCompile",
      ...flags.split(" ").map((name) => `-p:${name}=True`),
      "-p:NonExistentFile=none/none",
    ],
    { env },
  );
  const args = JSON.parse(output).Items.FscCommandLineArgs.map(({ Identity }) => Identity);
  // Fable's build for Node has its own copies of these.
  const isBuiltIn = /^(System|Microsoft|mscorlib|netstandard|WindowsBase|FSharp\.Core|Fable\.Core)/;
  const references = args
    .flatMap((arg) => /^-r:(.*)/.exec(arg)?.[1] ?? [])
    .filter((path) => !isBuiltIn.test(basename(path)));
  const packages = references.flatMap((path) => sourcesFor(path) ?? []);
  const isSource = (id) => packages.some((each) => each.id === id);
  return {
    assemblies: references.filter((path) => !sourcesFor(path)),
    packages: packages.map((each) => ({ ...each, references: each.references.filter(isSource) })),
    sources: args
      .filter((arg) => /^[^-].*\.fs$/.test(arg))
      .map((path) => resolve(dirname(project), path))
      .filter((path) => !/[\\/]obj[\\/]/.test(path)),
  };
}

/** Compiles an app with Fable. `program` is its last file, and the rest says what Fable read. */
export async function compileApp(project: string, { files = {}, env = undefined } = {}) {
  const { assemblies, packages, sources } = await crack(project, env);
  const texts = sources.map((path) => [basename(path, ".fs"), readFileSync(path, "utf8")]);
  const { programs, warnings } = await compilePrograms(Object.fromEntries(texts), {
    assemblies,
    bindings: packages,
    files,
  });
  return {
    program: programs[texts.at(-1)[0]],
    warnings,
    assemblies: assemblies.map((path) => basename(path)).sort(),
    packageSources: packages.flatMap(({ id, files }) => files.map(({ name }) => `${id}/${name}`)),
  };
}

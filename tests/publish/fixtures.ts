import { join } from "node:path";
import type { Mapping } from "../../converter/model/binding.js";
import {
  applyPlan,
  type Candidate,
  type Monorepo,
  type NpmFacts,
  openMonorepo,
  type Outcome,
  planRun,
  type PublishRequest,
} from "../../publish/publish.js";
import { findEarlier } from "../../publish/planning/earlier-results.js";
import { exec } from "../support/exec.js";
import { scratchDirectory, writeFiles } from "../support/files.js";

// Bindery has to work where git knows nobody's name.
process.env.GIT_CONFIG_GLOBAL = join(await scratchDirectory({ config: "" }), "config");
process.env.GIT_CONFIG_NOSYSTEM = "1";

export const mapping = (path: string, fsharp: string | null, more: Partial<Mapping> = {}) =>
  ({
    path,
    kind: "value",
    typescript: `function ${path}()`,
    fsharp,
    losses: [],
    ...more,
  }) as Mapping;

interface Sketch extends Partial<NpmFacts> {
  /** Function names and their F# types. */
  api?: Record<string, string>;
  uses?: string[];
  fingerprint?: string;
  binding?: Partial<Candidate["binding"]>;
}

/** A binding called `Bindery.<part>`, whose F# compiles. */
export function candidate(part: string, sketch: Sketch = {}): Candidate {
  const { api = { run: "unit -> string" }, uses = ["Es"], fingerprint, binding, ...facts } = sketch;
  const id = `Bindery.${part}`;
  const { name = part.toLowerCase(), version = "3.0.0" } = facts;
  const entries = Object.entries(api);
  const text = [
    `namespace ${id}`,
    `/// The root of ${id}.`,
    "type Exports =",
    ...entries.map(([member, type]) => `    abstract ${member}: ${type}`),
  ].join("\n");
  const all = { kept: entries.length, total: entries.length };
  return {
    binding: {
      id,
      files: [{ name: `${id}.fs`, text: `${text}\n`, spans: [] }],
      mappings: entries.map(([member, type]) => mapping(member, `Exports.${member}: ${type}`)),
      references: uses.map((other) => `Bindery.${other}`),
      measures: { values: all, members: { kept: 0, total: 0 }, fidelity: all, losses: {} },
      warnings: [],
      ...binding,
    },
    npm: { name, version, range: `^${version}`, sources: [{ name, version }], ...facts },
    fingerprint: fingerprint ?? "first",
    compiler: "fsc 10",
  };
}

export const platform = (es: Sketch = {}) => [
  candidate("Es", { name: "typescript", uses: [], ...es }),
  candidate("Dom", { name: "typescript" }),
  candidate("Node", { name: "@types/node" }),
];

export const failure = (part: string) => ({
  id: `Bindery.${part}`,
  name: part.toLowerCase(),
  error: "The registry is down.",
});

/** What a later run that converts nothing knows of these candidates. */
export function restore(monorepo: Monorepo, candidates: Candidate[]) {
  const earlier = findEarlier(monorepo);
  return Promise.all(
    candidates.map(({ binding, fingerprint }) =>
      earlier
        .get(binding.id)!
        .find((each) => each.fingerprint === fingerprint)!
        .restore(),
    ),
  );
}

export const statuses = ({ packages }: Pick<Outcome, "packages">) =>
  Object.fromEntries(packages.map(({ name, status }) => [name, status]));

export const actions = ({ pullRequests }: Outcome) =>
  Object.fromEntries(pullRequests.map(({ branch, action }) => [branch, action]));

/** A place for a monorepo, and what a person does there with git. */
export async function workspace(at?: string) {
  const scratch = await scratchDirectory();
  const path = at ?? join(scratch, "repo");
  const person = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com"];
  const git = async (...args: string[]) =>
    (await exec("git", [...person, ...args], { cwd: path })).trim();
  const lines = async (...args: string[]) => (await git(...args)).split("\n").filter(Boolean);

  async function plan(packages: Candidate[], more: Partial<PublishRequest> = {}, location = path) {
    const monorepo = await openMonorepo(location, { cacheDir: join(scratch, "cache") });
    const request = { prefix: "Bindery", platform: platform(), packages, failures: [], ...more };
    const planned = await planRun(monorepo, request);
    return { ...planned, apply: () => applyPlan(monorepo, JSON.parse(JSON.stringify(planned))) };
  }
  const run = async (...args: Parameters<typeof plan>) => (await plan(...args)).apply();
  const merge = (branch: string) => git("merge", "--no-edit", branch);

  return {
    path,
    git,
    lines,
    plan,
    run,
    merge,
    refs: () => lines("for-each-ref"),
    branches: () => lines("for-each-ref", "--format=%(refname:short)", "refs/heads"),
    /** The bindings whose folders a branch's commit touches. */
    async touched(branch: string) {
      const files = await lines("diff", "--name-only", `${branch}^`, branch);
      return [...new Set(files.map((file) => file.split("/")[1]))];
    },
    async commit(files: Record<string, string>) {
      await writeFiles(path, files);
      await git("add", "--all");
      await git("commit", "-m", "Work by a person");
    },
    async publish(packages: Candidate[]) {
      for (const { branch } of (await run(packages)).pullRequests) await merge(branch);
    },
  };
}

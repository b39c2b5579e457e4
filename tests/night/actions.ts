// Enough of GitHub Actions to run a workflow's own commands. Each job has a machine of its own.
import { existsSync } from "node:fs";
import { cp, readdir, readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { parse } from "yaml";
import { checkout } from "../support/bindery.js";
import { tryExec } from "../support/exec.js";
import { scratchDirectory } from "../support/files.js";

export async function readWorkflow(name: string, root = checkout) {
  return parse(await readFile(join(root, ".github/workflows", name), "utf8"));
}

function evaluate(expression: string, context) {
  const code = expression
    .replace(/^\$\{\{|\}\}$/g, "")
    .replace(/'[^']*'|\.([a-z_][\w-]*)/gi, (all, key) => (key ? `?.["${key}"]` : all))
    .replace(/(secrets|vars)\?\.\["\w+"\]/g, '($& ?? "")');
  const scope = { inputs: {}, vars: {}, secrets: {}, fromJSON: JSON.parse, ...context };
  const functions = {
    cancelled: () => false,
    hashFiles: () => "hash",
    startsWith: (text, start) => text.startsWith(start),
  };
  const all = { ...functions, ...scope };
  return new Function(...Object.keys(all), `return ${code}`)(...Object.values(all));
}

const expand = (text, context) =>
  String(text).replace(/\$\{\{.*?\}\}/g, (expression) => evaluate(expression, context) ?? "");

const expandAll = (values = {}, context) =>
  Object.fromEntries(Object.entries(values).map(([key, text]) => [key, expand(text, context)]));

/** Without `cancelled()`, a condition also requires that nothing before it has failed. */
const isDue = (condition: string | undefined, context, isWell: boolean) =>
  (isWell || condition?.includes("cancelled()")) && (!condition || evaluate(condition, context));

interface Options {
  /** `github`, `inputs`, `vars` and `secrets`. */
  context: object;
  /** What `actions/checkout` and `npm ci` leave in a job's folder. */
  checkOut?: (directory: string, repository?: string) => Promise<unknown>;
  /** A checkout that is already there. */
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** Returns the result, the summary and the log of each job that ran, in order. */
export async function runWorkflow(workflow, options: Options) {
  const artifacts = await scratchDirectory();
  const needs = {};
  const ran = [];
  for (const [name, job] of Object.entries<Record<string, never>>(workflow.jobs)) {
    const context = { ...options.context, needs };
    const isWell = [job.needs ?? []].flat().every((other) => needs[other].result === "success");
    needs[name] = { result: "skipped" };
    if (!isDue(job.if, context, isWell)) continue;
    const [key, list = "[0]"] = Object.entries<string>(job.strategy?.["matrix"] ?? {})[0] ?? [];
    for (const value of evaluate(list, context)) {
      const matrix = { [String(key)]: value };
      const done = await runJob(job, { ...context, matrix }, artifacts, options);
      if (needs[name].result !== "failure") needs[name] = done;
      ran.push({ name, ...done });
    }
  }
  return ran;
}

async function runJob(job, outer, artifacts: string, { checkOut, env, ...given }: Options) {
  const cwd = given.cwd ?? (await scratchDirectory());
  const temp = await scratchDirectory({ summary: "" });
  const context = { ...outer, runner: { temp }, steps: {}, env: expandAll(job.env, outer) };
  let [result, log] = ["success", ""];
  for (const [index, step] of job.steps.entries()) {
    if (!isDue(step.if, context, result === "success")) continue;
    const { name, pattern, path, repository, user } = expandAll(step.with, context);
    const action = step.uses?.replace(/@.*/, "");
    if (action === "actions/checkout") await checkOut?.(join(cwd, path ?? ""), repository);
    else if (action === "actions/upload-pages-artifact") {
      await cp(path, join(artifacts, "github-pages"), { recursive: true });
    } else if (action === "actions/deploy-pages") {
      await cp(join(artifacts, "github-pages"), join(cwd, "deployed"), { recursive: true });
    } else if (action === "NuGet/login") {
      if (job.permissions?.["id-token"] !== "write") throw new Error("No OIDC token.");
      context.steps[step.id] = { outputs: { NUGET_API_KEY: `an hour for ${user}` } };
    } else if (action === "actions/upload-artifact") {
      await cp(resolve(cwd, path), join(artifacts, name), { recursive: true });
    } else if (action === "actions/download-artifact") {
      const wanted = new RegExp(`^${(name ?? pattern).replace("*", ".*")}$`);
      for (const each of (await readdir(artifacts)).filter((other) => wanted.test(other)))
        await cp(join(artifacts, each), resolve(cwd, path), { recursive: true });
    } else if (action && !/^actions\/(setup-|cache)/.test(action)) {
      throw new Error(`This runner does not know ${action}.`);
    } else if (step.run && !step.run.startsWith("npm ci")) {
      const output = join(temp, `output-${index}`);
      const files = { GITHUB_OUTPUT: output, GITHUB_STEP_SUMMARY: join(temp, "summary") };
      const runner = { RUNNER_TEMP: temp, GITHUB_SERVER_URL: outer.github.server_url };
      const own = { ...context.env, ...expandAll(step.env, context), ...files, ...runner };
      const done = await tryExec("bash", ["-e", "-c", step.run], { cwd, env: { ...env, ...own } });
      log += done.stdout + done.stderr;
      if (done.code !== 0) result = "failure";
      const lines = existsSync(output) ? (await readFile(output, "utf8")).trim().split("\n") : [];
      context.steps[step.id] = { outputs: Object.fromEntries(lines.map((l) => l.split("="))) };
    }
  }
  const summary = await readFile(join(temp, "summary"), "utf8");
  return { result, log, summary, cwd, outputs: expandAll(job.outputs, context) };
}

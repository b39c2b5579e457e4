import { randomBytes } from "node:crypto";
import { appendFile, mkdir, readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { createEmulator } from "emulate";
import { afterAll } from "vitest";
import { exec } from "./exec.js";
import { scratchDirectory } from "./files.js";
import { serveGit } from "./git-server.js";
import { close, listen } from "./registry.js";

export interface Fault {
  /** Matched against `POST /pulls`, `GET /issues?…` or `GIT /git-receive-pack`. */
  on: RegExp;
  /** Lets this many matching requests through first. */
  skip?: number;
  times?: number;
  /** The request is carried out, and only its answer is lost. */
  after?: boolean;
  /** Without one, the connection is cut. */
  status?: number;
  message?: string;
  headers?: Record<string, string>;
  /** Runs before the answer. */
  act?: () => unknown;
}

export type TestGitHub = Awaited<ReturnType<typeof startGitHub>>;

const stops: (() => Promise<unknown>)[] = [];
afterAll(() => Promise.all(stops.splice(0).map((stop) => stop())));

/**
 * acme/bindings on a GitHub Enterprise at a loopback address: the emulator and a bare repository,
 * behind a proxy that injects faults and refuses what GitHub refuses and the emulator does not.
 */
export async function startGitHub({ pageSize = 100 } = {}) {
  const token = `ghp_${randomBytes(18).toString("hex")}`;
  const root = await scratchDirectory();
  const bare = join(root, "acme/bindings.git");
  await mkdir(bare, { recursive: true });
  const person = [
    "-c",
    "maintenance.auto=false",
    "-c",
    "user.name=Ada",
    "-c",
    "user.email=ada@example.com",
  ];
  const git = async (...args: string[]) =>
    (await exec("git", [...person, ...args], { cwd: bare })).trim();
  await git("init", "--bare", "--initial-branch=main");
  const settings = "[uploadpack]\nallowFilter = true\n[receive]\nautogc = false\n";
  await appendFile(join(bare, "config"), settings);
  const tipOf = (branch: string) =>
    readFile(join(bare, "refs/heads", branch), "utf8").then(
      (text) => text.trim(),
      () => undefined,
    );

  const seed = {
    tokens: { [token]: { login: "acme" }, stranger: { login: "mallory" } },
    github: {
      users: [{ login: "acme" }, { login: "mallory" }],
      repos: [{ owner: "acme", name: "bindings", auto_init: true }],
    },
  };
  const emulator = await createEmulator({
    service: "github",
    port: 0,
    hostname: "127.0.0.1",
    seed,
  });
  const emulated = emulator.url.replace("localhost", "127.0.0.1");
  const send = (method: string, path: string, body?: object, as = token) =>
    fetch(emulated + path, {
      method,
      headers: { authorization: `token ${as}`, "content-type": "application/json" },
      body: body && JSON.stringify(body),
    });
  /** A person's request, which the proxy does not see. */
  async function api(method: string, path: string, body?: object, as?: string) {
    const answer = await send(method, `/repos/acme/bindings${path}`, body, as);
    if (!answer.ok) throw new Error(`${method} ${path}: ${await answer.text()}`);
    return answer.json();
  }
  const pulls = (state = "open") => api("GET", `/pulls?state=${state}&direction=asc&per_page=100`);

  const faults: Fault[] = [];
  const requests: string[] = [];
  const mergedHeads = new Map<number, string | undefined>();

  /** What decides whether a pull request can be merged, and what Actions was asked to run. */
  const merging = {
    /** `mergeable_state`. Like an administrator's token, the merge itself ignores it. */
    stateOf: (): string | Promise<string> => "clean",
    runs: [] as object[],
    statuses: [] as object[],
    checkRuns: [] as object[],
    releases: [] as object[],
    dispatches: [] as string[],
  };

  /** Squashes it in the bare repository. */
  async function squashInGit({ number, head, title }) {
    const tip = await tipOf(head.ref);
    const tree = await git("merge-tree", "--write-tree", "main", head.ref);
    await git(
      "update-ref",
      "refs/heads/main",
      await git("commit-tree", tree, "-p", "main", "-m", title),
    );
    mergedHeads.set(number, tip);
  }

  /** The emulator has no git and no runners. */
  async function mergeOrActions(line: string, fields) {
    const [, file] = /^POST \/actions\/workflows\/(.*)\/dispatches$/.exec(line) ?? [];
    if (file) {
      merging.dispatches.push(`${file} ${fields.ref}`);
      return { status: 204, json: undefined };
    }
    if (line.startsWith("GET /actions/runs"))
      return { status: 200, json: { total_count: 0, workflow_runs: merging.runs } };
    if (/^GET \/commits\/\w+\/statuses/.test(line)) return { status: 200, json: merging.statuses };
    if (/^GET \/commits\/\w+\/check-runs/.test(line))
      return { status: 200, json: { total_count: 0, check_runs: merging.checkRuns } };
    if (line.startsWith("GET /actions/workflows/bindings-release.yml/runs"))
      return { status: 200, json: { workflow_runs: merging.releases } };
    const [, number] = /^PUT \/pulls\/(\d+)\/merge$/.exec(line) ?? [];
    if (!number) return undefined;
    const pull = await api("GET", `/pulls/${number}`);
    if (pull.state !== "open") return { status: 405, json: { message: "Not mergeable" } };
    if (fields.sha !== (await tipOf(pull.head.ref)))
      return { status: 409, json: { message: "Head branch was modified" } };
    await squashInGit(pull);
    return { status: 200, json: await api("PUT", `/pulls/${number}/merge`, {}) };
  }

  async function refusal(line: string, { body = "", title = "", head, base }) {
    if (body.length > 65_536 || title.length > 256) return "Validation Failed: too long";
    if (line !== "POST /pulls") return undefined;
    if (head === base || !(await tipOf(head))) return `No commits between ${base} and ${head}`;
    const exists = (await pulls()).some((pull) => pull.head.label === `acme:${head}`);
    return exists ? `A pull request already exists for acme:${head}.` : undefined;
  }

  async function callApi(line: string, { method = "", url = "" }: IncomingMessage, bytes: Buffer) {
    const fields = bytes.length > 0 ? JSON.parse(bytes.toString()) : undefined;
    const message = await refusal(line, fields ?? {});
    if (message) return { status: 422, json: { message } };
    const own = await mergeOrActions(line, fields);
    if (own) return own;
    const path = url.replace("/api/v3", "").replace("per_page=100", `per_page=${pageSize}`);
    const answer = await send(method, path, fields);
    const json = await answer.json().catch(() => undefined);
    for (const { head, number } of [json ?? []].flat()) {
      if (head) head.sha = mergedHeads.get(number) ?? (await tipOf(head.ref)) ?? head.sha;
    }
    if (/^GET \/pulls\/\d+$/.test(line)) json.mergeable_state = await merging.stateOf();
    const link = answer.headers.get("link")?.replace(/http:\/\/[^/]+/g, `${origin}/api/v3`);
    return { status: answer.status, json, headers: link ? { link } : undefined };
  }

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { url = "", method, headers } = request;
    const reply = ({ status, json, headers = {} }) =>
      response
        .writeHead(status, { "content-type": "application/json", ...headers })
        .end(JSON.stringify(json));
    const bytes = await buffer(request);
    const isApi = url.startsWith("/api/v3/");
    const basic = `Basic ${btoa(`x-access-token:${token}`)}`;
    if (headers.authorization !== (isApi ? `token ${token}` : basic)) {
      const challenge = { "www-authenticate": 'Basic realm="GitHub"' };
      return reply({ status: 401, json: { message: "Bad credentials" }, headers: challenge });
    }
    const line = `${isApi ? method : "GIT"} ${url.replace(/^.*?acme\/bindings(\.git)?/, "")}`;
    requests.push(line);
    const fault = faults.find(({ on, times = 1 }) => times > 0 && on.test(line));
    if (!fault || (fault.skip = (fault.skip ?? 0) - 1) >= 0) {
      if (!isApi) return serveGit(root, request, bytes, response);
      return reply(await callApi(line, request, bytes));
    }
    fault.times = (fault.times ?? 1) - 1;
    if (fault.after) await callApi(line, request, bytes);
    await fault.act?.();
    if (fault.status === undefined) return response.destroy();
    const json = { message: fault.message ?? "Server Error" };
    return reply({ status: fault.status, json, headers: fault.headers });
  }

  const server = createServer((request, response) => void handle(request, response));
  const origin = (await listen(server)).slice(0, -1);
  stops.push(() => Promise.all([close(server), emulator.close()]));

  /** Commits on `branch` as a person, in a clone. */
  async function inClone(branch: string, work: (git, path: string) => Promise<unknown>) {
    const cwd = await scratchDirectory();
    const there = (...args: string[]) => exec("git", [...person, ...args], { cwd });
    await there("clone", "--branch", branch, bare, ".");
    await work(there, cwd);
    await there("add", "--all");
    await there("commit", "-m", "Work by a person");
    await there("push");
  }

  return {
    ...{ token, bare, git, api, pulls, tipOf, inClone, faults, requests, origin, merging },
    url: `${origin}/acme/bindings.git`,
    env: { BINDERY_TOKEN: token, BINDERY_WRITE_INTERVAL: "0", GITHUB_API_URL: "" },
    /** The requests since the last call that could have changed anything. */
    takeWrites: () =>
      requests.splice(0).filter((line) => /^(POST|PATCH|PUT|DELETE|GIT \/git-receive)/.test(line)),
    /** The branches of the open pull requests, without their prefix. */
    opened: async () => (await pulls()).map(({ head }) => head.ref.replace("bindery/", "")),
    pull: async (name: string) =>
      (await pulls("all")).findLast(({ head }) => head.ref === `bindery/${name}`),
    comments: async ({ number }) =>
      (await api("GET", `/issues/${number}/comments`)).map(({ body }) => body),
    async dashboard() {
      const issues = await api("GET", "/issues?state=all&creator=acme");
      if (issues.length > 1) throw new Error(`There are ${issues.length} dashboards.`);
      return issues[0];
    },
    decline: ({ number }) => api("PATCH", `/pulls/${number}`, { state: "closed" }),
    async squash(pull) {
      await squashInGit(pull);
      await api("PUT", `/pulls/${pull.number}/merge`, {});
    },
  };
}

export const ids = (...parts: string[]) => parts.map((part) => `Bindery.${part}`);

export const labelsOf = ({ labels }) => labels.map(({ name }) => name).sort();

/** One section of the dashboard. */
export function section({ body }, title: string): string {
  return body.split(/^## /m).find((part) => part.startsWith(title)) ?? "";
}

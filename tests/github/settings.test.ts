import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { loadManifest } from "../../manifests/load-manifest.js";
import { findGitHub, hasApiForLocalRepository } from "../../publish/github/address.js";
import { printDashboard, readEntries } from "../../publish/github/dashboard-body.js";
import { dashboardEntries } from "../../publish/github/dashboard-entries.js";
import { scratchDirectory } from "../support/files.js";

describe("which repositories are on GitHub", () => {
  const ambient = { GITHUB_TOKEN: "t" };
  const inActions = (server: string, api: string) => ({
    ...ambient,
    GITHUB_SERVER_URL: server,
    GITHUB_API_URL: api,
    GITHUB_REPOSITORY: "other/one",
  });
  const cloud = inActions("https://github.com", "https://api.github.com");
  const company = inActions("https://git.example", "https://git.example/api/v3");
  const paired = { ...cloud, GITHUB_API_URL: "http://127.0.0.1:4/", GITHUB_REPOSITORY: "a/b" };

  test.each([
    ["https://github.com/a/b", ambient, "https://api.github.com"],
    ["https://GitHub.com/a/b.git/", { GH_TOKEN: "t", BINDERY_TOKEN: "" }, "https://api.github.com"],
    ["git@github.com:a/b.git", cloud, "https://api.github.com"],
    ["https://git.example/a/b.git", company, "https://git.example/api/v3"],
    ["https://git.example:8/a/b", { ...cloud, BINDERY_TOKEN: "t" }, "https://git.example:8/api/v3"],
    ["https://acme.ghe.com/a/b", { BINDERY_TOKEN: "t\n" }, "https://api.acme.ghe.com"],
    ["file:///srv/bindings.git", paired, "http://127.0.0.1:4"],
  ])("%s is", (url, env, apiUrl) => {
    expect(findGitHub(url, env)).toMatchObject({ apiUrl, owner: "a", repo: "b", token: "t" });
  });

  test.each([
    ["https://github.com/a/b", {}],
    ["http://github.com/a/b", ambient],
    ["https://github.com.example/a/b", ambient],
    ["https://git.example/a/b", cloud],
    ["https://other.example/a/b", company],
    ["file:///a/b", { ...cloud, BINDERY_TOKEN: "t" }],
  ])("%s is plain git, and gets no token", (url, env) => {
    expect(findGitHub(url, env)).toBeUndefined();
    expect(hasApiForLocalRepository(env)).toBe(false);
  });

  test.each([
    ["https://github.com/a/b/tree/main", cloud, "HOST/OWNER/NAME"],
    ["file:///a/b", { ...paired, GITHUB_REPOSITORY: "" }, "Set GITHUB_REPOSITORY"],
    ["http://git.example/a/b", { BINDERY_TOKEN: "t" }, "unencrypted"],
    ["https://github.com/a/b", { ...ambient, GITHUB_API_URL: "api" }, "GITHUB_API_URL must"],
    ["https://github.com/a/b", { GH_TOKEN: "se\ncret" }, /^GH_TOKEN holds(?![^]*cret)/],
  ])("%s with a bad setting is an error", (url, env, message) => {
    expect(() => findGitHub(url, env)).toThrow(message);
  });
});

describe("the manifest's settings", () => {
  const load = async (files) => loadManifest(await scratchDirectory(files));

  test("each file can add to a group, by name or by pattern", async () => {
    const manifest = await load({
      "a.yaml": 'maxOpenPullRequests: 3\ngroups: { editor: ["@cm/*", "*-d*m"] }\npackages: [zod]',
      "b.yaml": 'groups: { editor: [zod] }\npackages: ["@cm/view", react-dom, react]',
    });
    expect(manifest).toMatchObject({
      maxOpenPullRequests: 3,
      groups: { editor: ["Bindery.Cm.View", "Bindery.ReactDom", "Bindery.Zod"] },
    });
  });

  test.each([
    ["maxOpenPullRequests: 0", /1:22: .* cannot be 0. Write 1 or more/],
    ["maxOpenPullRequests: many", /must be a whole number/],
    ["groups: { Big One: [zod] }", /cannot be a key here. Name a group with/],
    ["groups: { a: zod }", /must be a list/],
    ["groups: { a: [zodd] }", /1:15: "zodd" matches no package/],
    ['groups: { a: [zod], b: ["*"] }', /zod is already in the group "a"/],
  ])("%s is refused", async (line, message) => {
    await expect(load({ "a.yaml": `${line}\npackages: [zod]` })).rejects.toThrow(message);
  });
});

describe("the dashboard", () => {
  const nothing = { platform: [], pullRequests: [], deferred: [], dropped: [], notices: [] };
  const failing = (errors: string[]) => {
    const packages = errors.map((error, at) => ({ id: `B.P${at}`, name: "@a/b", error }));
    const facts = { runFlags: ["--manifest", "my list"] };
    return printDashboard(dashboardEntries({ ...nothing, packages }, facts, [], ""));
  };

  test("a package's text stays text", () => {
    const body = failing(["`` <img> @team #1 <!-- open B.X -->\n## Open\n- x <!-- open B.Y -->"]);
    const outsideCode = marked.parse(body, { async: false }).replace(/<code>.*?<\/code>/g, "");
    expect(outsideCode).not.toMatch(/img|@|#1|Open|B\.[XY]/);
    expect(body).toContain("`bindery run --manifest 'my list' --dry-run --only @a/b`");
    expect(readEntries(body)).toMatchObject([{ section: "failing", id: "B.P0" }]);
  });

  test("it fits an issue, and says what it left out", () => {
    const body = failing(Array(500).fill("long ".repeat(100)));
    expect(body.length).toBeLessThanOrEqual(65_536);
    expect(body).toContain(`and ${500 - readEntries(body).length} more`);
  });
});

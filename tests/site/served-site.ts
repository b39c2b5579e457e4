import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { afterAll, afterEach, expect } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser.js";
import { testNeeding } from "../support/dotnet.js";
import { close, listen } from "../support/loopback.js";
import { publishedMonorepo } from "./monorepo.js";
import { runSiteWorkflow } from "./run-workflow.js";

export const repo = await publishedMonorepo();
/** The one real build, as a separate monorepo's workflow makes it. */
export const jobs = await runSiteWorkflow(repo.path, { pages: "workflow", source: "acme/fork" });
export const deployed = join(jobs.at(-1).cwd, "deployed");

const subPath = "/some/sub-path/";
const types = { ".html": "text/html", ".css": "text/css", ".svg": "image/svg+xml" };
/** Files that the server fails to deliver. */
export const broken = new Set<string>();
const refused = new Set<string>();
const server = createServer(async ({ url = "" }, response) => {
  const path = url.replace(/\?.*/, "").slice(subPath.length) || "index.html";
  if (broken.has(path)) refused.add(new URL(url, site).href);
  const isServed = url.startsWith(subPath) && !broken.has(path);
  const body = isServed && (await readFile(join(deployed, path)).catch(() => undefined));
  response.writeHead(body ? 200 : 404, {
    "content-type": types[extname(path)] ?? "text/javascript",
  });
  response.end(body || "");
});
export const site = new URL(subPath, await listen(server)).href;

// Optimising TypeScript's code takes longer than these few conversions.
const browser =
  chromiumPath === undefined
    ? undefined
    : await launchBrowser("--js-flags=--no-turbofan --no-maglev");
const context = await browser?.newContext({
  reducedMotion: "reduce",
  permissions: ["clipboard-read", "clipboard-write"],
});
afterAll(async () => {
  await browser?.close();
  await close(server);
});

// After every test: no request left the site, no script failed, and no text became one.
const incidents: string[] = [];
context?.on("request", (request) => {
  const isOwn = [site, "blob:", "data:", "file:"].some((at) => request.url().startsWith(at));
  if (!isOwn) incidents.push(`Requested ${request.url()}`);
});
context?.on("weberror", (error) => incidents.push(String(error.error())));
context?.on("console", (message) => {
  const isExpected = refused.has(message.location().url);
  if (message.type() === "error" && !isExpected) incidents.push(message.text());
});
context?.on("dialog", (dialog) => incidents.push("A dialog opened") && dialog.dismiss());
afterEach(() => {
  broken.clear();
  expect(incidents.splice(0)).toEqual([]);
});

export const page = await context?.newPage();

export function browserTest(title: string, body: () => Promise<void>) {
  testNeeding({ Chromium: browser !== undefined }, title, body);
}

/** Pages change a moment after the action, so this asks until the answer is right. */
export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: 120_000, interval: 250 });
}

export const clipboard = () => page.evaluate("navigator.clipboard.readText()");

const axe = await readFile(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** By axe-core's rules, contrast among them: on a wide light screen, and on a dark phone. */
export async function expectAccessible() {
  const faults = async (options: object) => {
    const { violations } = await page.evaluate(`axe.run(${JSON.stringify(options)})`);
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
  };
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const shared = { resultTypes: ["violations"], preload: false };
  await page.evaluate(axe);
  expect(await faults(shared)).toEqual([]);
  expect(await background()).toMatch(/^rgb\(2\d\d, /);

  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 340, height: 700 });
  expect(await faults({ ...shared, runOnly: ["color-contrast"] })).toEqual([]);
  expect(await background()).toMatch(/^rgb\(\d\d, /);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(340);
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize({ width: 1280, height: 720 });
}

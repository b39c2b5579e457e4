import { createHash } from "node:crypto";
import { expect } from "vitest";
import { bindery } from "../support/bindery.js";
import { scratchDirectory, writeFiles } from "../support/files.js";
import { hostile } from "./monorepo.js";
import {
  broken,
  browserTest,
  clipboard,
  eventually,
  expectAccessible,
  page,
  site,
} from "./served-site.js";

// No known input makes the converter loop, so this word makes its worker stop answering for good.
const hangOnDemand = `
  window.Blob = class extends Blob {
    constructor(parts, options) {
      const hang = 'let isStuck; addEventListener("message", (event) => (isStuck ||= event.data.text?.includes("forever")) && event.stopImmediatePropagation());';
      super(options?.type === "text/javascript" ? [hang, ...parts] : parts, options);
    }
  };
  window.Worker = class extends Worker {
    postMessage(request) { window.sent = request.text ?? window.sent; super.postMessage(request); }
  };`;

const input = () => page.locator("[aria-label='TypeScript input']");
const texts = (selector: string) => () => page.locator(selector).allTextContents();
const output = () => page.textContent("[aria-label='F# output']");
const findings = texts(".findings li");
const settled = () => page.waitForSelector(".output[aria-busy=false]", { timeout: 120_000 });

async function paste(text: string) {
  await input().focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function copied(selector: string) {
  await page.evaluate("navigator.clipboard.writeText('')");
  await page.click(selector);
  await eventually(() => clipboard()).not.toBe("");
  return clipboard();
}
const copiedFSharp = () => settled().then(() => copied(".output .pane-top button"));
const copiedLink = () => copied(".toolbar > .actions > button >> nth=0");

const sent = () => page.evaluate("window.sent");

browserTest("a converter that does not load is reported, and can be asked for again", async () => {
  await page.addInitScript(hangOnDemand);
  broken.add("assets/converter.js");
  await page.goto(`${site}playground.html`);
  await paste("export const forever: 1;");
  await settled();
  expect(await texts(".failure p")()).toEqual([expect.stringContaining("could not be loaded")]);
  broken.clear();
  await page.click(".failure button");
  await eventually(sent).toContain("forever");
});

browserTest("a conversion that never ends gives way to the latest of what is typed", async () => {
  await paste("export const after: number;");
  await page.keyboard.type("export let b: 1");
  await eventually(output).toMatch(/after.*member b\b/);
  await page.selectOption("select", "Functions and options");
  await eventually(output).toContain("type Options");
  for (const side of ["TypeScript input", "F# output"])
    expect(await texts(`[aria-label='${side}'] .tok-keyword`)()).toContain("type");
});

browserTest(
  "losses are marked at their source, and the keyboard leads to an explanation",
  async () => {
    expect(await texts(".cm-lintRange-warning")()).toEqual(["context", "id"]);
    await input().focus();
    for (const key of ["Tab", "Tab", "Tab", "Tab", "Enter"]) await page.keyboard.press(key);
    await eventually(texts(".subject")).toEqual(["Options.context"]);
    expect(await texts(".reasons .tag")()).toEqual(
      expect.arrayContaining(["any-object", "factory"]),
    );
    expect(await page.textContent(".reasons")).toContain('map: { "Options.context": "Your.Type" }');
    await eventually(texts(".output .chosen")).toContainEqual(
      expect.stringContaining("abstract context"),
    );
    await page.keyboard.press("ArrowDown");
    await eventually(texts(".subject")).toEqual(["Options.onClose"]);
    await page.click(".output .cm-line:has-text('abstract duration')");
    await eventually(texts(".subject")).toEqual(["Options.duration"]);
    await expectAccessible();
  },
);

browserTest("its output is that of bindery convert, byte for byte", async () => {
  const text = `\uFEFFimport { EventEmitter } from "node:events";\r
import type { Gone } from "not-installed";\r
/** Größe ✓ <b> */
export class Zone extends EventTarget { at: Map<string, Date>; on(target: HTMLElement): Promise<Uint8Array> }
export interface Failure extends Error { cause: Gone; source: EventEmitter; body: Buffer }
`;
  const cwd = await scratchDirectory({ "example.d.ts": text });
  const command = ["convert", "example.d.ts", "--import-from", "@acme/zone/sub"];
  const { stdout } = await bindery(command, { cwd });
  expect(stdout).toContain("addEventListener");
  await page.fill(".module input", "@acme/zone/sub");
  await paste(text);
  expect(await copiedFSharp()).toBe(stdout);
  expect(await findings()).toContainEqual(
    expect.stringContaining('no typings for "not-installed"'),
  );

  const plain =
    'export type Mode = "a" | "b";\nexport default function run(mode?: Mode): Set<Date>;';
  await writeFiles(cwd, { "example.d.ts": plain });
  await page.fill(".module input", "");
  await paste(plain);
  expect(await copiedFSharp()).toBe((await bindery(command.slice(0, 2), { cwd })).stdout);
});

browserTest("each example converts, and the back button returns to the input before", async () => {
  const titles = await texts("option:not([value=''])")();
  expect(titles.length).toBeGreaterThan(4);
  for (const title of titles) {
    const before = await output();
    await page.selectOption("select", title);
    await eventually(output).not.toBe(before);
    expect(await texts(".findings .error, .failure")()).toEqual([]);
  }
  await page.evaluate(`history.go(-${titles.length})`);
  await eventually(() => input().textContent()).toContain("Mode");
});

browserTest("errors are marked, and hostile text stays text", async () => {
  await paste(`export const a: ${JSON.stringify(hostile)};\nexport function b(x: string: void;`);
  await eventually(findings).toContain("Line 2syntax ',' expected.");
  await page.click(".findings li:has(.loss) button");
  await eventually(() => page.textContent(".pane-body:has(.reasons)")).toContain("<b id=injected>");
  expect(await page.locator("main img[src=x], #injected").count()).toBe(0);
  await paste("export {};");
  await eventually(texts(".failure")).toEqual([expect.stringContaining("nothing to bind")]);
  await paste(`export type A = ${"[".repeat(20_000)};`);
  await eventually(texts(".failure")).toEqual(["The input is nested too deeply to convert."]);
});

browserTest("a link and a bug report carry the input, and a damaged link says so", async () => {
  const text = "/** ``` é */\nexport const shared: number;";
  await paste(text);
  await eventually(output).toContain("shared");
  const link = await copiedLink();
  const body = async () => {
    const address = new URL(await page.getAttribute(".toolbar a", "href"));
    expect(address.origin + address.pathname).toBe("https://github.example/acme/fork/issues/new");
    return address.searchParams.get("body");
  };
  await eventually(body).toContain(link);
  expect(await body()).toContain(`\`\`\`\`ts\n${text}\n\`\`\`\``);
  expect(await body()).toContain("static member shared");

  await page.goto(link.slice(0, -6));
  await eventually(texts(".notice")).toEqual([expect.stringContaining("cut short")]);
  await page.goto(link);
  await eventually(() => input().locator(".cm-line").allTextContents()).toEqual(text.split("\n"));
});

browserTest("an input too long for an address is reported by way of the clipboard", async () => {
  const noise = (n: number) => createHash("sha512").update(String(n)).digest("base64url");
  const comments = Array.from({ length: 150 }, (_, n) => `// ${noise(n)}\n`).join("");
  await paste(`${comments}export const long: number;`);
  await eventually(output).toContain("long");
  await copiedLink();
  await eventually(texts(".notice")).toEqual([expect.stringContaining("cut one that long")]);
  await page.click("button:text('Report a bug')");
  expect(await copied("dialog button >> nth=0")).toContain(comments);
  expect((await page.getAttribute("dialog a", "href")).length).toBeLessThan(200);
  await page.keyboard.press("Escape");
});

browserTest("a conversion is stopped at the time limit", async () => {
  await page.clock.install();
  await paste("export const forever: 2;");
  await eventually(sent).toContain("forever");
  await page.clock.fastForward(21_000);
  await eventually(texts(".failure p")).toEqual([expect.stringContaining("after 20 seconds")]);
});

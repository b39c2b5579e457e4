import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );

/** Undefined where there is none. BINDERY_CHROMIUM names one that is not on PATH. */
export const chromiumPath = process.env.BINDERY_CHROMIUM ?? onPath.find(existsSync);

export function launchBrowser(...more: string[]) {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-quic"];
  // Without a graphics card, the emulated one takes more time than the tests.
  return chromium.launch({
    executablePath: chromiumPath,
    args: [...args, "--disable-gpu", ...more],
  });
}

/** What a script logs on an empty page. Rejects if it throws. */
export async function runInBrowser(script: string) {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    let output = "";
    page.on("console", (message) => (output += `${message.text()}\n`));
    await page.setContent("<!doctype html><body></body>");
    await page.evaluate(script);
    // Messages arrive in order, so a round trip after the next frame follows them all.
    await page.evaluate("new Promise(requestAnimationFrame)");
    return output;
  } finally {
    await browser.close();
  }
}

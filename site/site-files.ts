import { createHash } from "node:crypto";
import type { PageData } from "./page-data.js";

/** The site's files, by path from its root. */
export type SiteFiles = Map<string, Buffer>;

/** The URLs of a page's assets, relative to the site's root. */
export interface PageAssets {
  script: string;
  styles: string;
  icon: string;
}

// The editor adds its styles to the page, and the worker starts from a blob.
const policy = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src blob:",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Returns the file's address, which changes with its text so that no cache serves an old one. */
export function addFile(files: SiteFiles, path: string, text: string): string {
  const bytes = Buffer.from(text);
  files.set(path, bytes);
  return `${path}?v=${createHash("sha256").update(bytes).digest("hex").slice(0, 10)}`;
}

/** A script and not JSON, because a page that is opened from the disk may not `fetch`. */
export function addData(files: SiteFiles, path: string, value: unknown): string {
  return addFile(files, path, `document.currentScript.data = ${JSON.stringify(value)};\n`);
}

export function addPage(
  files: SiteFiles,
  path: string,
  title: string,
  assets: PageAssets,
  data: PageData,
): void {
  const page = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="description" content="F# bindings for Fable, generated from the typings of npm packages.">
    <title>${title.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)} · Bindery</title>
    <link rel="icon" href="${data.root}${assets.icon}">
    <link rel="stylesheet" href="${data.root}${assets.styles}">
    <script defer src="${data.root}${assets.script}"></script>
  </head>
  <body>
    <noscript>This page needs JavaScript.</noscript>
    <div id="app"></div>
    <script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
  </body>
</html>
`;
  addFile(files, path, page);
}

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Input } from "../../protocol.js";
import { CopyButton } from "../shared/copy-button.js";

export interface Facts {
  input: Input;
  /** The F#, or why there is none. */
  output: string;
  symbol?: string;
  link?: string;
  binderyVersion: string;
  issuesUrl?: string;
}

/** GitHub refuses addresses over 8 kB, and its sign-in page encodes this one once more. */
const longestAddress = 6000;

/**
 * Opens a filled-in issue. If the URL would be too long or there is no tracker, offers text to
 * copy.
 */
export function BugReport(facts: Facts): VNode {
  const { symbol, issuesUrl } = facts;
  const dialog = useRef<HTMLDialogElement>(null);
  const title = `Wrong F# for ${symbol?.slice(0, 100) ?? "a declaration"}`;
  const addressOf = (body: string): string =>
    `${issuesUrl ?? ""}/issues/new?${new URLSearchParams({ title, body }).toString()}`;
  const reports = [
    reportOf(facts, ["input", "output", "link"]),
    reportOf(facts, ["input", "link"]),
    reportOf(facts, ["input"]),
    reportOf(facts, facts.link === undefined ? ["input"] : ["link"]),
  ];
  const fitting = reports
    .filter((body) => body.length < longestAddress)
    .map(addressOf)
    .find(({ length }) => length <= longestAddress);
  if (issuesUrl !== undefined && fitting !== undefined) {
    return (
      <a class="button" href={fitting} target="_blank" rel="noreferrer">
        Report a bug
      </a>
    );
  }
  return (
    <>
      <button type="button" class="button" onClick={() => dialog.current?.showModal()}>
        Report a bug
      </button>
      <dialog ref={dialog} class="card" aria-labelledby="report">
        <h2 id="report">Report a bug</h2>
        <p>
          {issuesUrl === undefined
            ? "This site names no issue tracker. Copy the report, and send it to whoever runs the site."
            : "This input is too long for a link. Copy the report, and paste it into a new issue. The fewer declarations it has, the sooner it can be mended."}
        </p>
        <div class="actions">
          <CopyButton label="Copy the report" text={() => reportOf(facts, ["input"])} />
          {issuesUrl !== undefined && (
            <a
              class="button primary"
              href={addressOf("Paste the report here.")}
              target="_blank"
              rel="noreferrer"
            >
              Open a new issue
            </a>
          )}
          <button type="button" class="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
      </dialog>
    </>
  );
}

function reportOf(facts: Facts, parts: ("input" | "output" | "link")[]): string {
  const { input, output, link, binderyVersion } = facts;
  return [
    "### What I expected\n\n<!-- Say what the F# should be, or how you want to call it. -->",
    parts.includes("input") && `### Input\n\n${fenced("ts", input.text)}`,
    parts.includes("output") && `### Output\n\n${fenced("fsharp", output)}`,
    parts.includes("link") && link && `[Open it in the playground](${link})`,
    `Bindery ${binderyVersion}, in the playground, for the module \`${input.module.replaceAll("`", "'") || "example"}\`.`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

function fenced(language: string, text: string): string {
  const runs = text.match(/`{3,}/g) ?? [];
  const fence = "`".repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

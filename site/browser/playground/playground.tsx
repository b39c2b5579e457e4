import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PlaygroundPage } from "../../page-data.js";
import type { Input, Range } from "../../protocol.js";
import { CopyButton } from "../shared/copy-button.js";
import { percent } from "../shared/figures.js";
import { Layout } from "../shared/layout.js";
import { BugReport } from "./bug-report.js";
import { type StopReason, timeLimitSeconds } from "./converter.js";
import { Editor } from "./editor.js";
import { Explanation } from "./explanation.js";
import { Findings } from "./findings.js";
import { Toolbar } from "./toolbar.js";
import { type Result, useConversion } from "./use-conversion.js";
import { type Draft, useInput } from "./use-input.js";
import { useSymbol } from "./use-symbol.js";

const stopMessages: Record<StopReason, string> = {
  "not-loaded": "The converter could not be loaded. Check the connection.",
  "too-slow": `The conversion was stopped after ${timeLimitSeconds} seconds. Edit the input, or try again with no time limit.`,
  crashed: "The converter crashed on this input. Please report it.",
};

export function Playground(data: PlaygroundPage): VNode {
  const draft = useInput();
  return (
    <Layout data={data}>
      {draft.input && <Workbench data={data} draft={draft} input={draft.input} />}
    </Layout>
  );
}

interface Props {
  data: PlaygroundPage;
  draft: Draft;
  input: Input;
}

function Workbench({ data, draft, input }: Props): VNode {
  const { result, explanation, explain, retry } = useConversion(data.converter, input);
  const isCurrent = result?.input === input;
  const { outcome, stopped } = result ?? {};
  const current = isCurrent ? outcome : undefined;
  const { symbol, moveCursor, ...sides } = useSymbol(input, current);
  const [goTo, setGoTo] = useState<Range>();
  useEffect(() => {
    if (current && symbol !== undefined) explain(symbol);
  }, [current, symbol]);
  useEffect(() => {
    moveCursor(undefined);
  }, [draft.origin]);

  const fsharp = outcome?.fsharp ?? "";
  const failure = stopped ? stopMessages[stopped] : outcome?.error;
  return (
    <>
      <Toolbar draft={draft} input={input}>
        <BugReport
          {...data}
          input={input}
          output={failure ?? fsharp}
          symbol={symbol}
          link={draft.link}
        />
      </Toolbar>
      <div class="workbench">
        <section class="card pane" aria-labelledby="typescript">
          <div class="pane-top">
            <h2 id="typescript">TypeScript</h2>
            <label class="module">
              Import from
              <input
                value={input.module}
                placeholder="example"
                autocapitalize="off"
                spellcheck={false}
                onInput={({ currentTarget }) => {
                  draft.edit({ module: currentTarget.value });
                }}
              />
            </label>
          </div>
          <Editor
            language="typescript"
            text={input.text}
            marks={current?.marks}
            goTo={goTo}
            {...sides.input}
            onEdit={(text) => {
              draft.edit({ text });
            }}
            onCursor={(offset) => {
              moveCursor({ offset });
            }}
          />
        </section>
        <section class="card pane output" aria-labelledby="fsharp" aria-busy={!isCurrent}>
          <div class="pane-top">
            <h2 id="fsharp">F#</h2>
            <span role="status" class="quiet">
              {statusOf(result, isCurrent)}
            </span>
            <CopyButton label="Copy F#" text={() => fsharp} disabled={fsharp === ""} />
          </div>
          <Editor
            language="fsharp"
            text={fsharp}
            {...sides.output}
            onCursor={(_, line) => {
              moveCursor({ line });
            }}
          />
          {failure !== undefined && (
            <div class="failure" role="alert">
              <p>
                {result?.input.text.trim() === "" && !stopped
                  ? "The F# appears here as you type."
                  : failure}
              </p>
              {stopped && (
                <button type="button" class="button" onClick={retry}>
                  Try again
                </button>
              )}
            </div>
          )}
        </section>
        <Findings
          outcome={outcome}
          text={result?.input.text ?? ""}
          onChoose={({ from, to }) => {
            setGoTo({ from, to });
          }}
        />
        <Explanation explanation={symbol === undefined || !outcome ? undefined : explanation} />
      </div>
    </>
  );
}

function statusOf(result: Result | undefined, isCurrent: boolean): string {
  if (!result) return "Starting the converter…";
  if (!isCurrent) return "Converting…";
  const fidelity = result.outcome?.fidelity;
  return fidelity && fidelity.total > 0 ? `${percent(fidelity)} fidelity` : "";
}

import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Input } from "../../protocol.js";
import { Choice } from "../shared/choice.js";
import { CopyButton } from "../shared/copy-button.js";
import { formatNumber } from "../shared/figures.js";
import { examples } from "./examples.js";
import { linkTo, toFragment } from "./share-link.js";
import type { Draft } from "./use-input.js";

/** Mail and chat programs cut longer links. */
const longLink = 8000;

interface Props {
  draft: Draft;
  input: Input;
  children: ComponentChildren;
}

export function Toolbar({ draft, input, children }: Props): VNode {
  const [copied, setCopied] = useState<{ input: Input; length: number }>();
  const current = examples.find(({ text }) => text === input.text);
  const titles = examples.map(({ title }) => [title, title] as const);
  const link = async (): Promise<string> => {
    const address = draft.link ?? linkTo(await toFragment(input));
    setCopied({ input, length: address.length });
    return address;
  };
  return (
    <>
      <div class="toolbar">
        <h1>Playground</h1>
        <Choice
          label="Example"
          value={current?.title ?? ""}
          options={current ? titles : [["", "Choose an example"], ...titles]}
          onChange={(chosen) => {
            const example = examples.find(({ title }) => title === chosen);
            if (example) draft.replace(example);
          }}
        />
        <div class="actions">
          <CopyButton label="Copy link" text={link} />
          {children}
        </div>
      </div>
      {draft.isLinkDamaged && (
        <p class="notice" role="alert">
          This link is damaged or was cut short, so its input cannot be read. Ask for the .d.ts file
          itself.
        </p>
      )}
      {copied?.input === input && copied.length > longLink && (
        <p class="notice" role="alert">
          The link has {formatNumber(copied.length)} characters, and some programs cut one that
          long. To be safe, send the .d.ts file itself.
        </p>
      )}
    </>
  );
}

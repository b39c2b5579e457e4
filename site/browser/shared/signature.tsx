// Syntax colouring for both languages. It goes token by token, because the text may be cut short.
import type { VNode } from "preact";
import { useState } from "preact/hooks";

export type Language = "typescript" | "fsharp";

const words = (list: string): Set<string> => new Set(list.split(" "));
const keywords = {
  typescript: words(
    "abstract class const enum extends function get implements import in infer interface is keyof let namespace new protected readonly set static type typeof var",
  ),
  fsharp: words(
    "class delegate enum extension get inherit interface new of open set type union when with",
  ),
};
const primitives = {
  typescript: words(
    "any bigint boolean false never null number object string symbol true undefined unknown void",
  ),
  fsharp: words("array bigint bool float int obj option seq string unit"),
};
const tokens = {
  typescript: /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\w$]+)/,
  fsharp: /(\/\/.*|"(?:[^"\\]|\\.)*"|``.+?``|'?\w[\w']*)/,
};

/** Some signatures have a thousand named arguments. */
const longest = 240;

interface Props {
  text: string;
  language: Language;
}

export function Signature({ text, language }: Props): VNode {
  const [isWhole, setWhole] = useState(false);
  const isLong = text.length > longest * 1.25;
  return (
    <>
      <Coloured
        text={isLong && !isWhole ? `${text.slice(0, longest)}…` : text}
        language={language}
      />
      {isLong && (
        <button
          type="button"
          class="link"
          aria-expanded={isWhole}
          onClick={() => {
            setWhole(!isWhole);
          }}
        >
          {isWhole ? "Show less" : "Show all"}
        </button>
      )}
    </>
  );
}

export function Coloured({ text, language }: Props): VNode {
  const parts = text.split(tokens[language]);
  return (
    <code>
      {parts.map((part, at) => {
        const tone = at % 2 === 1 && toneOf(part, parts[at + 1] ?? "", language);
        return tone ? <span class={`tok-${tone}`}>{part}</span> : part;
      })}
    </code>
  );
}

function toneOf(token: string, following: string, language: Language): string | undefined {
  if (token.startsWith("//")) return "comment";
  if (/^"|^'.*'$/.test(token)) return "string";
  if (/^\??[:(]/.test(following)) return "name";
  if (keywords[language].has(token)) return "keyword";
  if (/^\d/.test(token)) return "number";
  return primitives[language].has(token) || /^['A-Z]/.test(token) ? "type" : undefined;
}

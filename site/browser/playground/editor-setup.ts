import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from "@codemirror/language";
import { fSharp } from "@codemirror/legacy-modes/mode/mllike";
import { lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { tags } from "@lezer/highlight";

/** The classes are those of the catalogue's signatures, and the style sheet colours them. */
const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.null, tags.bool], class: "tok-keyword" },
  { tag: [tags.typeName, tags.className, tags.standard(tags.variableName)], class: "tok-type" },
  {
    tag: [tags.definition(tags.variableName), tags.definition(tags.propertyName)],
    class: "tok-name",
  },
  { tag: tags.string, class: "tok-string" },
  { tag: tags.number, class: "tok-number" },
  { tag: tags.comment, class: "tok-comment" },
  { tag: tags.meta, class: "tok-meta" },
]);

/** CodeMirror's F# mode colours keywords, strings and comments. This adds attributes and types. */
const fsharpLanguage = StreamLanguage.define({
  ...fSharp,
  token(stream, state) {
    if (stream.match(/^\[<("([^"\\]|\\.)*"|[^"])*?>\]/)) return "meta";
    if (stream.match(/^(``.+?``|\w[\w']*)(?= ?[:(])/)) return "def";
    if (stream.match(/^('\w+|[A-Z]\w*|(bool|float|obj|option|seq|string|unit)\b)/)) return "type";
    return fSharp.token(stream, state);
  },
});

/** One-based and inclusive. */
export type Lines = [first: number, last: number];

export const chooseLines = StateEffect.define<Lines[]>();
const chosenLine = Decoration.line({ class: "chosen" });
const chosenLines = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const chosen = effects.find((effect) => effect.is(chooseLines))?.value;
    if (!chosen) return marks.map(changes);
    const numbers = chosen.flatMap(([first, last]) =>
      Array.from({ length: Math.min(last, newDoc.lines) - first + 1 }, (_, at) => first + at),
    );
    return Decoration.set(
      numbers.map((line) => chosenLine.range(newDoc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

// Tab is left alone, so that it moves on to the next control.
const common = [
  lineNumbers(),
  syntaxHighlighting(colours),
  chosenLines,
  keymap.of([...defaultKeymap, ...searchKeymap]),
];

export const setups: Record<"typescript" | "fsharp", Extension> = {
  typescript: [
    lintGutter(),
    common,
    typescriptLanguage,
    history(),
    indentOnInput(),
    bracketMatching(),
    keymap.of([...historyKeymap, ...lintKeymap]),
    placeholder("Paste a .d.ts file here."),
    EditorView.contentAttributes.of({ "aria-label": "TypeScript input", tabindex: "0" }),
  ],
  fsharp: [
    common,
    fsharpLanguage,
    EditorState.readOnly.of(true),
    EditorView.contentAttributes.of({
      "aria-label": "F# output",
      tabindex: "0",
      inputmode: "none",
    }),
  ],
};

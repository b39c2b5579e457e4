import { setDiagnostics } from "@codemirror/lint";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Mark, Range } from "../../protocol.js";
import { chooseLines, type Lines, setups } from "./editor-setup.js";

interface Props {
  language: keyof typeof setups;
  text: string;
  /** Without new ones, the marks move along with the edits. */
  marks?: Mark[];
  chosen?: Lines[];
  /** The editor scrolls to this line whenever the object changes. */
  reveal?: { line: number };
  /** The editor takes the focus and moves its cursor here whenever the object changes. */
  goTo?: Range;
  onEdit?: (text: string) => void;
  onCursor: (offset: number, line: number) => void;
}

export function Editor(props: Props): VNode {
  const { language, text, marks, chosen, reveal, goTo } = props;
  const holder = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | undefined>(undefined);
  const latest = useRef(props);
  latest.current = props;
  const typed = useRef(text);

  useLayoutEffect(() => {
    const onUpdate = ({ state, docChanged, transactions }: ViewUpdate): void => {
      if (transactions.every((each) => each.isUserEvent("load"))) return;
      if (docChanged) latest.current.onEdit?.((typed.current = state.doc.toString()));
      if (!docChanged && !transactions.some(({ selection }) => selection)) return;
      const { head } = state.selection.main;
      latest.current.onCursor(head, state.doc.lineAt(head).number);
    };
    const extensions = [setups[language], EditorView.updateListener.of(onUpdate)];
    view.current = new EditorView({ parent: holder.current ?? undefined, doc: text, extensions });
    return () => view.current?.destroy();
  }, [language]);

  useLayoutEffect(() => {
    if (view.current && text !== typed.current) load(view.current, text);
    typed.current = text;
  }, [text]);

  useLayoutEffect(() => {
    if (!marks || !view.current) return;
    const { state } = view.current;
    const diagnostics = marks
      .filter(({ to }) => to <= state.doc.length)
      .map(({ from, to, severity, label, message }) => ({
        from,
        to,
        severity: severity === "loss" ? ("warning" as const) : severity,
        message: `${label}: ${message.replaceAll("`", "")}`,
      }));
    view.current.dispatch(setDiagnostics(state, diagnostics));
  }, [marks]);

  useLayoutEffect(() => {
    if (chosen) view.current?.dispatch({ effects: chooseLines.of(chosen) });
  }, [chosen]);

  useLayoutEffect(() => {
    if (reveal && view.current) scrollTo(view.current, reveal.line);
  }, [reveal]);

  useLayoutEffect(() => {
    if (!goTo || !view.current || goTo.to > view.current.state.doc.length) return;
    view.current.focus();
    const effects = EditorView.scrollIntoView(goTo.from, { yMargin: 80 });
    view.current.dispatch({ selection: { anchor: goTo.from }, effects });
  }, [goTo]);

  return <div class="editor" ref={holder} />;
}

/** Replaces only what differs, so that the view stays where it is while the F# changes. */
function load(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  const shortest = Math.min(old.length, text.length);
  let [from, tail] = [0, 0];
  while (from < shortest && old[from] === text[from]) from++;
  while (from + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
  view.dispatch({ changes, userEvent: "load" });
}

/** CodeMirror's `scrollIntoView` would also scroll the page, which on a phone hides the input. */
function scrollTo(view: EditorView, line: number): void {
  if (line > view.state.doc.lines) return;
  const { top } = view.lineBlockAt(view.state.doc.line(line).from);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isSeen = top >= scrollTop && top < scrollTop + clientHeight * 0.8;
  if (!isSeen) view.scrollDOM.scrollTop = top - clientHeight / 4;
}

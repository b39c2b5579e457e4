import { oneLine } from "./plain-text.js";

/** One line of a before-and-after listing. `sign` is its first column, as in a patch. */
export interface Line {
  sign: "@" | "-" | "+" | " " | "#";
  text: string;
  /** For a line of a program. */
  keepsIndent?: boolean;
}

/** The text as one printable line. */
export function textOf({ text, keepsIndent }: Line): string {
  return (keepsIndent ? (/^ */.exec(text)?.[0] ?? "") : "") + oneLine(text, 800);
}

/** How a report is marked up. Text from packages goes through `code` or `listing`, and nothing else. */
export interface Style {
  code: (text: string) => string;
  strong: (text: string) => string;
  link: (label: string, url: string) => string;
  heading: (text: string) => string;
  listing: (lines: Line[]) => string;
  section: (title: string, body: string, isOpen: boolean) => string;
  table: (header: string[], rows: string[][]) => string;
}

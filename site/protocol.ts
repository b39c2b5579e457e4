// The messages between the playground and its worker. Both share this file, so it imports nothing.

export interface Input {
  text: string;
  /** The JavaScript module that the binding imports. */
  module: string;
}

/** `explain` is about the input that was converted last. */
export type Request = ({ ask: "convert" } & Input) | { ask: "explain"; symbol: string };

export type Reply =
  | { answer: "ready" }
  | { answer: "converted"; outcome: Outcome }
  | { answer: "explained"; explanation: Explained | undefined };

/** Offsets into the input. */
export interface Range {
  from: number;
  to: number;
}

export interface Outcome {
  /** Empty when there is an `error`. */
  fsharp: string;
  error?: string;
  fidelity?: { kept: number; total: number };
  warnings: string[];
  marks: Mark[];
  declarations: DeclarationRange[];
  /**
   * The one-based line of the F# at which each symbol starts. It ends where the next one starts.
   */
  spans: { line: number; symbol: string }[];
}

export interface Mark extends Range {
  /** An `error` is a mistake in the input. A `loss` is something that F# cannot express. */
  severity: "error" | "loss";
  label: string;
  message: string;
  symbol?: string;
}

/** A declaration in the input. */
export interface DeclarationRange extends Range {
  symbol: string;
  name: Range;
}

export interface Explained {
  symbol: string;
  declarations: { line: number; text: string }[];
  rules: { rule: string; text: string; details: string[] }[];
  mappings: { fsharp: string | null; interop?: string }[];
  losses: { kind: string; meaning: string; at: string[]; advice: string; override?: string }[];
}

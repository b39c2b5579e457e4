import { useMemo, useRef, useState } from "preact/hooks";
import type { Input, Outcome } from "../../protocol.js";
import { linesInInput, linesInOutput, symbolInInput, symbolInOutput } from "./choose-symbol.js";
import type { Lines } from "./editor-setup.js";

/** In the input it is an offset, and in the output a line. */
export type Cursor = { offset: number } | { line: number };

interface Side {
  chosen: Lines[];
  reveal?: { line: number };
}

export interface ChosenSymbol {
  symbol?: string;
  input?: Side;
  output?: Side;
  moveCursor: (cursor: Cursor | undefined) => void;
}

/** The declaration at the cursor. `outcome` is absent while it is out of date. */
export function useSymbol({ text }: Input, outcome: Outcome | undefined): ChosenSymbol {
  const [cursor, moveCursor] = useState<Cursor>();
  const isInInput = cursor !== undefined && "offset" in cursor;
  const kept = useRef<string | undefined>(undefined);
  if (outcome) {
    kept.current = isInInput
      ? symbolInInput(outcome, text, cursor.offset)
      : cursor && symbolInOutput(outcome, cursor.line);
  }
  const symbol = kept.current;
  const sides = useMemo(() => {
    if (!outcome) return {};
    const side = (chosen: Lines[], isOther: boolean): Side => ({
      chosen,
      reveal: isOther && chosen[0] ? { line: chosen[0][0] } : undefined,
    });
    const has = symbol !== undefined;
    return {
      input: side(has ? linesInInput(outcome, text, symbol) : [], !isInInput),
      output: side(has ? linesInOutput(outcome, symbol) : [], isInInput),
    };
  }, [outcome, symbol]);
  return { symbol, ...sides, moveCursor };
}

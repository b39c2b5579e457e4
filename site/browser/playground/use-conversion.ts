import { useEffect, useMemo, useState } from "preact/hooks";
import type { Explained, Input, Outcome } from "../../protocol.js";
import { Converter, type StopReason } from "./converter.js";

/** The latest answer, which may be for an earlier input. */
export interface Result {
  input: Input;
  outcome?: Outcome;
  stopped?: StopReason;
}

export interface Conversion {
  result?: Result;
  explanation?: Explained;
  explain: (symbol: string) => void;
  /** Converts again, without a time limit. */
  retry: () => void;
}

const pauseInTyping = 150;

export function useConversion(address: string, input: Input | undefined): Conversion {
  const [result, setResult] = useState<Result>();
  const [explanation, setExplanation] = useState<Explained>();
  const converter = useMemo(
    () =>
      new Converter(address, {
        converted: (input, outcome) => {
          setResult({ input, outcome });
        },
        stopped: (input, stopped) => {
          setResult({ input, stopped });
        },
        explained: setExplanation,
      }),
    [address],
  );
  useEffect(() => {
    if (!input) return undefined;
    const convert = (): void => {
      converter.convert(input);
    };
    const timer = setTimeout(convert, result ? pauseInTyping : 0);
    return () => {
      clearTimeout(timer);
    };
  }, [input]);
  return {
    result,
    explanation,
    explain: (symbol) => {
      converter.explain(symbol);
    },
    retry: () => {
      setResult(undefined);
      if (input) converter.convert(input, true);
    },
  };
}

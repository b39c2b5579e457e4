import { useEffect, useState } from "preact/hooks";
import type { PackedMapping } from "../../page-data.js";
import { loadData } from "../shared/data.js";
import { type Mapping, unpack } from "./find-mappings.js";

export interface Loading {
  /** The mappings that have loaded so far, in parts. */
  parts: Mapping[][];
  hasFailed: boolean;
  retry: () => void;
}

const atOnce = 4;

/** The first part comes alone, so that there is something to read while the rest arrives. */
export function useMappings(addresses: string[]): Loading {
  const [parts, setParts] = useState<Mapping[][]>([]);
  const [hasFailed, setFailed] = useState(false);
  useEffect(() => {
    const next = addresses.slice(parts.length, parts.length === 0 ? 1 : parts.length + atOnce);
    if (hasFailed || next.length === 0) return;
    Promise.all(next.map((address) => loadData<PackedMapping[]>(address))).then(
      (loaded) => {
        setParts([...parts, ...loaded.map(unpack)]);
      },
      () => {
        setFailed(true);
      },
    );
  }, [parts, hasFailed]);
  const retry = (): void => {
    setFailed(false);
  };
  return { parts, hasFailed, retry };
}

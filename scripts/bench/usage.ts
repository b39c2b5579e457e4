import { readFileSync } from "node:fs";

/** What a Node process used, with its workers. Only `seconds` includes git and .NET. */
export interface Usage {
  seconds: number;
  cpuSeconds: number;
  /** The peak of their resident memory together. */
  megabytes: number;
  /** Counts each worker thread as one. */
  typeScriptLoads: number;
  /** The path of each HTTP request. */
  requests: string[];
}

/** A line that `report-usage.cjs` wrote. Only a process's last has the optional fields. */
interface Sample {
  pid: number;
  cpuSeconds: number;
  megabytes: number;
  peakMegabytes: number;
  threads: number;
  hasTypeScript?: boolean;
  requests?: string[];
}

export function readUsage(file: string, seconds: number): Usage {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  const samples = lines.map((line) => JSON.parse(line) as Sample);
  const last = new Map(samples.map((sample) => [sample.pid, sample]));

  const living = new Map<number, number>();
  let megabytes = 0;
  for (const sample of samples) {
    living.set(sample.pid, sample.megabytes);
    megabytes = Math.max(megabytes, sum([...living.values()]), sample.peakMegabytes);
    if (last.get(sample.pid) === sample) living.delete(sample.pid);
  }
  const ends = [...last.values()];
  return {
    seconds,
    cpuSeconds: sum(ends.map(({ cpuSeconds }) => cpuSeconds)),
    megabytes,
    typeScriptLoads: sum(
      ends.map(({ threads, hasTypeScript }) => threads + (hasTypeScript ? 1 : 0)),
    ),
    requests: ends.flatMap(({ requests = [] }) => requests),
  };
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

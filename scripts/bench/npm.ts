import { time } from "./measure.js";

export function npm(cwd: string, ...args: string[]): Promise<number> {
  const program = process.env.npm_execpath;
  if (program === undefined) throw new Error('Start the benchmark with "npm run bench".');
  return time(process.execPath, [program, ...args, "--no-audit", "--no-fund"], { cwd });
}

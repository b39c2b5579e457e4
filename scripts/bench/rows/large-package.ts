import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "../bench.js";
import { type Figure, timeRatio } from "../figure.js";
import { generatedTypings } from "../generated-typings.js";
import { bindery, medianOfAlternating } from "../measure.js";
import type { Usage } from "../usage.js";

const units = 200;

export async function largePackage(bench: Bench): Promise<Figure[]> {
  const cache = bench.folder("cache");
  function converting(size: number): () => Promise<Usage> {
    const file = join(bench.folder("package"), "jobs.d.ts");
    writeFileSync(file, generatedTypings(size));
    return () => bindery(bench, ["convert", file, "--out-file", `${file}.fs`], cache);
  }
  const sides = { startUp: converting(1), once: converting(units), ten: converting(units * 10) };
  await sides.startUp();
  const { startUp, once, ten } = await medianOfAlternating(Math.min(bench.runs, 3), sides);
  // Start-up is the same for both, and so hides growth.
  const net = ({ seconds }: Usage): { seconds: number } => ({ seconds: seconds - startUp.seconds });
  return [
    timeRatio("ten times the declarations", ten, once, 12),
    timeRatio("  without start-up", net(ten), net(once), 12),
  ];
}

import { setImmediate } from "node:timers/promises";
import pLimit from "p-limit";

export type Turn = <T>(id: string, work: () => Promise<T>) => Promise<T>;

/**
 * Runs `atOnce` pieces of work at a time, the heaviest that waits first, so that a run does not end
 * with one core working alone. A weight may change while its work waits.
 */
export function createTurns(atOnce: number, weights: ReadonlyMap<string, number>): Turn {
  const limit = pLimit(atOnce);
  const waiting = new Set<{ id: string; start: () => Promise<void> }>();
  const weightOf = ({ id }: { id: string }): number => weights.get(id) ?? 0;

  async function startHeaviest(): Promise<void> {
    // Whatever the work that has just ended leads to gets its chance to queue.
    await setImmediate();
    const next = [...waiting].reduce((best, each) =>
      weightOf(each) > weightOf(best) ? each : best,
    );
    waiting.delete(next);
    await next.start();
  }

  return (id, work) =>
    new Promise((resolve, reject) => {
      waiting.add({ id, start: () => work().then(resolve, reject) });
      void limit(startHeaviest);
    });
}

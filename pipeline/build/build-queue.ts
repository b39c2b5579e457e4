import PQueue from "p-queue";

/** Runs the work of several bindings at once. Each binding has at most one job waiting. */
export interface BuildQueue {
  run: <T>(id: string, work: () => Promise<T>) => Promise<T>;
  /** Raises the priority of a binding's waiting and later jobs. It never lowers it. */
  prioritize: (id: string, priority: number) => void;
}

/**
 * The waiting work with the highest priority starts first. With size as the priority, a run does
 * not end with one core working alone on its largest package.
 */
export function createBuildQueue(concurrency: number): BuildQueue {
  const queue = new PQueue({ concurrency });
  const priorities = new Map<string, number>();
  const waiting = new Set<string>();

  // A free worker waits for one tick of the event loop. That lets a large package whose conversion
  // has just ended queue its compilation before a small package takes the worker.
  function pauseBriefly(): void {
    queue.pause();
    setImmediate(() => queue.start());
  }

  return {
    run(id, work) {
      pauseBriefly();
      waiting.add(id);
      const start = (): ReturnType<typeof work> => {
        waiting.delete(id);
        return work().finally(pauseBriefly);
      };
      return queue.add(start, { id, priority: priorities.get(id) });
    },
    prioritize(id, priority) {
      if (priority <= (priorities.get(id) ?? 0)) return;
      priorities.set(id, priority);
      if (waiting.has(id)) queue.setPriority(id, priority);
    },
  };
}

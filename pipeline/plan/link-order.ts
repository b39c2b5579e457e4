/** Each package's name, with the names of the packages that it depends on. */
export type Graph = ReadonlyMap<string, string[]>;

/**
 * For each package, those that it may reference, directly or not, with dependencies first.
 *
 * F# assemblies cannot reference each other in a cycle. So where `a` and `b` import each other, `b`
 * references `a`, whose name sorts first, and `a` embeds the types of `b`. Nothing outside the
 * cycle affects that choice, so a run with `--only` gives the same bindings as a whole one.
 */
export function linkOrder(graph: Graph): Map<string, string[]> {
  const reach = new Map(Array.from(graph.keys(), (name) => [name, reachable(name, graph)]));
  const order = new Map<string, string[]>();

  function visit(name: string): string[] {
    const known = order.get(name);
    if (known) return known;
    const direct = (graph.get(name) ?? [])
      .filter((other) => other < name || !reach.get(other)?.has(name))
      .sort();
    const all = [...new Set(direct.flatMap((other) => [...visit(other), other]))];
    order.set(name, all);
    return all;
  }

  for (const name of graph.keys()) visit(name);
  return order;
}

function reachable(name: string, graph: Graph): Set<string> {
  const found = new Set(graph.get(name));
  for (const current of found) graph.get(current)?.forEach((next) => found.add(next));
  return found;
}

/** The graph of `names` and all that they depend on. It calls `dependenciesOf` once for each. */
export async function exploreGraph(
  names: string[],
  dependenciesOf: (name: string) => Promise<string[]>,
): Promise<Graph> {
  const graph = new Map<string, string[]>();
  async function visit(name: string): Promise<void> {
    if (graph.has(name)) return;
    graph.set(name, []);
    const dependencies = await dependenciesOf(name);
    graph.set(name, dependencies);
    await Promise.all(dependencies.map(visit));
  }
  await Promise.all(names.map(visit));
  return graph;
}

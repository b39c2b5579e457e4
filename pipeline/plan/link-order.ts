/** Each package's name, with the names of the packages that it depends on. */
export type Graph = ReadonlyMap<string, string[]>;

/**
 * For each package, those that it may reference: direct or not, dependencies first.
 * F# assemblies cannot form a cycle, so within one a package references only those whose names
 * sort before its own. That depends on nothing outside the cycle, so `--only` changes no binding.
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

/** Starts from `names`, and asks once about each package that they reach. */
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

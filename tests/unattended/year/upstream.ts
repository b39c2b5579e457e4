// The npm packages of the scripted year, and what each of their releases means for a maintainer.
import semver from "semver";
import { esModule } from "../../cli/packages.js";

const bumps = { code: "patch", docs: "patch", addition: "minor", removal: "minor" } as const;
export type Kind = keyof typeof bumps;

/** `imports` gives the package from which one takes the type of its argument. */
export function upstream(names: string[], imports: Record<string, string>, publish) {
  const states = new Map(
    names.map((name) => [name, { version: "1.0.0", docs: "1.0.0", first: 0, last: 9 }]),
  );
  const functionsOf = (name: string) => {
    const { first, last } = states.get(name);
    return Array.from({ length: last - first + 1 }, (_, at) => `call${first + at}`);
  };

  function publishCurrent(name: string) {
    const { version, docs } = states.get(name);
    const from = imports[name];
    const typings = [
      from ? `import type { Item } from "${from}";` : "export interface Item { size: number }",
      ...functionsOf(name).map(
        (each) => `/** As of ${docs}. */\nexport function ${each}(item: Item): string;`,
      ),
    ];
    publish(
      esModule(name, version, typings.join("\n"), from && { dependencies: { [from]: "^1" } }),
    );
  }
  names.forEach(publishCurrent);

  return {
    functionsOf,
    versionOf: (name: string) => states.get(name).version,
    release(name: string, kind: Kind) {
      const state = states.get(name);
      state.version = semver.inc(state.version, bumps[kind]);
      if (kind === "docs") state.docs = state.version;
      if (kind === "addition") state.last++;
      if (kind === "removal") state.first++;
      publishCurrent(name);
    },
  };
}

import type { VNode } from "preact";
import type { Release } from "../../page-data.js";
import { Text } from "../shared/prose.js";

export function Changes({ releases }: { releases: Release[] }): VNode {
  return (
    <section class="card" aria-labelledby="changes">
      <h2 id="changes">Changes</h2>
      {releases.length === 0 && <p class="quiet">This binding has no changelog.</p>}
      {releases.map(({ title, body }, at) => (
        <details key={at} class="release" open={at === 0}>
          <summary>{title}</summary>
          <Text prose={body} />
        </details>
      ))}
    </section>
  );
}

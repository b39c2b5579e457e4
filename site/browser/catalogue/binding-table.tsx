import type { VNode } from "preact";
import type { BindingSummary, Share } from "../../page-data.js";
import { formatNumber, percent, ShareBar } from "../shared/figures.js";
import { type Column, columns, coverageOf } from "./columns.js";

interface Sorting {
  order: string;
  onSort: (order: string) => void;
}

export function BindingTable({
  bindings,
  ...sorting
}: Sorting & { bindings: BindingSummary[] }): VNode {
  return (
    <table class="card bindings" aria-label="Bindings">
      <thead>
        <tr>
          {columns.map((column) => (
            <Heading key={column.key} column={column} {...sorting} />
          ))}
        </tr>
      </thead>
      <tbody>
        {bindings.map((binding) => (
          <Row key={binding.id} binding={binding} />
        ))}
      </tbody>
    </table>
  );
}

function Heading({ column, order, onSort }: Sorting & { column: Column }): VNode {
  const { key, title, value } = column;
  const direction = order === key ? "ascending" : order === `-${key}` ? "descending" : undefined;
  const isNextAscending = direction ? direction === "descending" : key === "name";
  return (
    <th scope="col" class={key} aria-sort={direction}>
      {value ? (
        <button
          type="button"
          onClick={() => {
            onSort(isNextAscending ? key : `-${key}`);
          }}
        >
          {title}
        </button>
      ) : (
        title
      )}
    </th>
  );
}

function Row({ binding }: { binding: BindingSummary }): VNode {
  const { href, title, description, platform, npm, id, version } = binding;
  return (
    <tr>
      <th scope="row" class="name">
        <a href={href}>{title}</a>
        {platform && <span class="tag">platform</span>}
        <span class="about">{description}</span>
      </th>
      <td class="npm" data-label="npm">
        {npm.version}
        {platform && <span class="about">{npm.name}</span>}
      </td>
      <td class="nuget" data-label="NuGet">
        {version}
        <span class="about">{id}</span>
      </td>
      <ShareCell label="Coverage" share={coverageOf(binding)} />
      <ShareCell label="Fidelity" share={binding.fidelity} />
      <ShareCell label="Examples" share={binding.examples} />
      <td class="losses" data-label="Losses">
        {formatNumber(binding.lossCount)}
      </td>
      <td class="mappings" data-label="Mappings">
        {formatNumber(binding.mappingCount)}
      </td>
    </tr>
  );
}

function ShareCell({ label, share }: { label: string; share: Share }): VNode {
  return (
    <td class={`share ${label.toLowerCase()}`} data-label={label}>
      {percent(share)}
      <ShareBar share={share} />
    </td>
  );
}

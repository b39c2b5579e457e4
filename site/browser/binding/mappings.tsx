import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Choice } from "../shared/choice.js";
import { formatNumber, counted } from "../shared/figures.js";
import { SearchBox } from "../shared/search-box.js";
import type { ChangeQuery } from "../shared/use-query.js";
import { byDeclaration, findMappings, type Mapping } from "./find-mappings.js";
import { MappingTable } from "./mapping-table.js";
import { useMappings } from "./use-mappings.js";

interface Props {
  parts: string[];
  total: number;
  lossKinds: string[];
  query: URLSearchParams;
  change: ChangeQuery;
}

const pageSize = 50;
const kinds = Object.entries({
  "": "All kinds",
  value: "Values",
  type: "Types",
  member: "Members",
  unbound: "Not bound",
});

/** Moves the view and the keyboard to the top of the list. */
export function showMappings(): void {
  const heading = document.getElementById("mappings");
  heading?.focus({ preventScroll: true });
  heading?.scrollIntoView();
}

export function Mappings({ parts: addresses, total, lossKinds, query, change }: Props): VNode {
  const { parts, hasFailed, retry } = useMappings(addresses);
  const losses = [
    ...Object.entries({ "": "With or without losses", any: "With any loss" }),
    ...lossKinds.toSorted().map((each) => [each, each] as const),
  ];
  const search = query.get("q") ?? "";
  const kind = kinds.find(([key]) => key === query.get("kind"))?.[0] ?? "";
  const loss = losses.find(([key]) => key === query.get("loss"))?.[0] ?? "";
  const all = useMemo(() => ([] as Mapping[]).concat(...parts), [parts]);
  const found = useMemo(() => findMappings(all, { search, kind, loss }), [all, search, kind, loss]);
  const rows = useMemo(() => byDeclaration(found), [found]);

  const isComplete = parts.length === addresses.length;
  const pages = Math.max(1, Math.ceil(rows.length / pageSize));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(query.get("page"))) || 1));
  const filter = (key: string) => (value: string) => {
    change({ [key]: value, page: "" });
  };
  const goToPage = (next: number) => () => {
    change({ page: next === 1 ? "" : String(next) }, "push");
    showMappings();
  };
  return (
    <section class="mapping-list" aria-labelledby="mappings">
      <h2 id="mappings" tabIndex={-1}>
        Mappings
      </h2>
      <div class="filters">
        <SearchBox label="Search names and signatures" value={search} onChange={filter("q")} />
        <Choice label="Kind" value={kind} options={kinds} onChange={filter("kind")} />
        <Choice label="Loss" value={loss} options={losses} onChange={filter("loss")} />
        <p role="status" class="tally" aria-busy={!isComplete && !hasFailed}>
          {isComplete
            ? `${found.length < total ? `${formatNumber(found.length)} of ` : ""}${counted(total, "mapping")}`
            : `Loaded ${formatNumber(all.length)} of ${formatNumber(total)}`}
        </p>
      </div>
      {hasFailed && (
        <p class="notice" role="alert">
          Some of the mappings could not be loaded.{" "}
          <button type="button" class="link" onClick={retry}>
            Try again
          </button>
        </p>
      )}
      {found.length > 0 && (
        <MappingTable rows={rows.slice((page - 1) * pageSize, page * pageSize)} />
      )}
      {found.length === 0 && isComplete && <p class="card empty">No mapping matches.</p>}
      {pages > 1 && (
        <nav class="pager" aria-label="Pages of mappings">
          <button type="button" class="button" disabled={page === 1} onClick={goToPage(page - 1)}>
            Previous
          </button>
          <span>
            Page {formatNumber(page)} of {formatNumber(pages)}
          </span>
          <button
            type="button"
            class="button"
            disabled={page === pages}
            onClick={goToPage(page + 1)}
          >
            Next
          </button>
        </nav>
      )}
    </section>
  );
}

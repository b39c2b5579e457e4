import type { BindingSummary, Share } from "../../page-data.js";
import { ratio } from "../shared/figures.js";

export interface Column {
  key: string;
  title: string;
  /** The sort key. A column without one cannot be sorted. */
  value?: (binding: BindingSummary) => string | number;
}

export const columns: Column[] = [
  { key: "name", title: "Package", value: sortName },
  { key: "npm", title: "npm" },
  { key: "nuget", title: "NuGet" },
  { key: "coverage", title: "Coverage", value: (binding) => ratio(coverageOf(binding)) },
  { key: "fidelity", title: "Fidelity", value: ({ fidelity }) => ratio(fidelity) },
  // A package without examples sorts below one whose examples are all refused.
  {
    key: "examples",
    title: "Examples",
    value: ({ examples }) => (examples.total > 0 ? ratio(examples) : -1),
  },
  { key: "losses", title: "Losses", value: ({ lossCount }) => lossCount },
  { key: "mappings", title: "Mappings", value: ({ mappingCount }) => mappingCount },
];

export function coverageOf({ values, members }: BindingSummary): Share {
  return { kept: values.kept + members.kept, total: values.total + members.total };
}

/** People look for packages, so the platform comes after them. */
function sortName({ title, platform }: BindingSummary): string {
  return `${platform ? "b" : "a"} ${title.replace(/^@/, "")}`;
}

const names = new Intl.Collator("en", { numeric: true });

/** `order` is a column's key, after a `-` for descending. Ties go by name. */
export function sortBindings(bindings: BindingSummary[], order: string): BindingSummary[] {
  const by = (key: string, sign: number) => {
    const { value = () => 0 } = columns.find((column) => column.key === key) ?? {};
    return (left: BindingSummary, right: BindingSummary): number => {
      const [a, b] = [value(left), value(right)];
      return sign * (typeof a === "number" ? a - Number(b) : names.compare(a, String(b)));
    };
  };
  const sign = order.startsWith("-") ? -1 : 1;
  return bindings.toSorted(by("name", 1)).sort(by(order.replace("-", ""), sign));
}

/** Those whose name matches come before those that only mention the words. */
export function searchBindings(bindings: BindingSummary[], words: string[]): BindingSummary[] {
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const found = bindings.filter(({ title, id, description }) =>
    has(`${title} ${id} ${description}`),
  );
  const rank = ({ title }: BindingSummary): number =>
    title.toLowerCase() === words.join(" ") ? 0 : has(title) ? 1 : 2;
  return found.sort((a, b) => rank(a) - rank(b));
}

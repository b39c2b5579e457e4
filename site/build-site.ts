import { BindingError } from "../publish/errors.js";
import { bindingsFolder } from "../publish/files/layout.js";
import type { Bundles } from "./bundle.js";
import { detailsOf, summarize } from "./describe-binding.js";
import { packMappings } from "./pack-mappings.js";
import type { BindingDetails, BindingSummary, BindingLink, Unreadable } from "./page-data.js";
import type { Published } from "./read-monorepo.js";
import { addData, addFile, addPage, type SiteFiles } from "./site-files.js";

export interface SiteOptions {
  binderyVersion: string;
  /** The repository that takes bug reports. By default the monorepo. */
  issuesUrl?: string;
}

export interface Site {
  files: SiteFiles;
  bindings: BindingSummary[];
  unreadable: Unreadable[];
}

interface Entry {
  summary: BindingSummary;
  details: BindingDetails;
  references: string[];
  parts: string[];
}

export async function buildSite(
  monorepo: Published,
  bundling: Promise<Bundles>,
  { binderyVersion, issuesUrl = monorepo.webUrl }: SiteOptions,
): Promise<Site> {
  const files: SiteFiles = new Map();
  const [{ entries, unreadable }, bundles] = await Promise.all([
    readEntries(monorepo, files),
    bundling,
  ]);
  const assets = {
    script: addFile(files, "assets/catalogue.js", bundles.catalogue),
    styles: addFile(files, "assets/site.css", bundles.styles),
    icon: addFile(files, "assets/icon.svg", bundles.icon),
  };
  const { webUrl, defaultBranch } = monorepo;
  const common = { root: "", binderyVersion, repositoryUrl: webUrl };

  const linksTo = (isWanted: (other: Entry) => boolean): BindingLink[] =>
    entries.filter(isWanted).map(({ summary: { href, title } }) => ({ href, title }));
  for (const { summary, details, references, parts } of entries) {
    addPage(files, summary.href, summary.title, assets, {
      ...common,
      page: "binding",
      root: "../",
      binding: { ...summary, ...details },
      references: linksTo((other) => references.includes(other.summary.id)),
      dependents: linksTo((other) => other.references.includes(summary.id)),
      parts,
      folderUrl: webUrl && `${webUrl}/tree/${defaultBranch}/${bindingsFolder}/${summary.id}`,
    });
  }

  const script = addFile(files, "assets/playground.js", bundles.playground);
  const converter = addData(files, "assets/converter.js", bundles.worker);
  const playground = { ...common, page: "playground", converter, issuesUrl } as const;
  addPage(files, "playground.html", "Playground", { ...assets, script }, playground);

  // Written last, so that a folder with this file has the whole site.
  const bindings = entries.map(({ summary }) => summary);
  const catalogue = { ...common, page: "catalogue", bindings, unreadable } as const;
  addPage(files, "index.html", "Catalogue", assets, catalogue);
  return { files, bindings, unreadable };
}

async function readEntries(
  { ids, read }: Published,
  files: SiteFiles,
): Promise<{ entries: Entry[]; unreadable: Unreadable[] }> {
  const entries: Entry[] = [];
  const unreadable: Unreadable[] = [];
  for (const id of ids) {
    try {
      const binding = await read(id);
      entries.push({
        summary: summarize(binding),
        details: detailsOf(binding),
        references: binding.record.references,
        parts: packMappings(binding.mappings).map((part, at) =>
          addData(files, `mappings/${id}-${at + 1}.js`, part),
        ),
      });
    } catch (error) {
      if (!(error instanceof BindingError)) throw error;
      unreadable.push({ id, error: error.message });
    }
  }
  return { entries, unreadable };
}

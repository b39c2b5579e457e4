// @module-tag integration
// The compiler checks the verdicts: see witness.ts and compile-witnesses.ts.
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { buildPlatform } from "../../pipeline/build/build-platform.js";
import { resolveSettings } from "../../pipeline/settings.js";
import { withBuildContext } from "../../pipeline/build/build-context.js";
import { convert } from "../../converter/convert.js";
import { createCrawler } from "../../crawler/crawler.js";
import { loadPlatform } from "../../common/platform-typings.js";
import { bindingId } from "../../common/binding-id.js";
import { releaseCutoff } from "../../manifests/manifest.js";
import { slice } from "../packages/slice.js";
import { checkout } from "../support/bindery.js";
import { dotnetTest } from "../support/dotnet.js";
import { compileWitnesses } from "./compile-witnesses.js";
import { harmlessPairs } from "./harmless-changes.js";
import { bindDependency, bindPair, rulePairs } from "./rule-pairs.js";

/** zod takes several times as long as the other ten releases together. */
const isSlow = import.meta.env.MODE === "slow";

const releases = {
  chalk: ["4.1.2", "5.6.2"],
  commander: ["11.1.0", "12.1.0"],
  dayjs: ["1.11.7", "1.11.23"],
  immer: ["9.0.21", "10.1.1"],
  "lru-cache": ["10.4.3", "11.6.2"],
  "magic-string": ["0.30.5", "0.30.17"],
  minimatch: ["9.0.3", "9.0.5"],
  nanoid: ["3.3.7", "5.1.16"],
  "p-limit": ["4.0.0", "7.3.3"],
  uuid: ["9.0.1", "11.1.0"],
  ...(isSlow && { zod: ["3.23.8", "4.6.7"] }),
};

const harmless = harmlessPairs(Number(process.env.BINDERY_SEED ?? 1), isSlow ? 6 : 1);

async function judgeAll() {
  const prefix = "Bindery";
  const { builds } = await withBuildContext(resolveSettings(), { prefix }, buildPlatform);
  const compiled = builds.map(({ candidate }) => candidate.binding);
  const links = builds.map(({ candidate }) => JSON.parse(candidate.links));
  compiled.push(bindDependency({ links: links.slice(0, 1) }));
  const pairs = Object.fromEntries(
    Object.entries(rulePairs).map(([name, pair], index) => [
      name,
      bindPair(pair, { id: `${prefix}.Pair${index}`, links: links.slice(0, 1) }),
    ]),
  );
  for (const [index, pair] of harmless.entries())
    pairs[pair.title] = bindPair(pair, {
      id: `${prefix}.Harmless${index}`,
      links: links.slice(0, 1),
    });
  const crawler = createCrawler({ cwd: checkout, before: releaseCutoff(slice) });
  const platform = loadPlatform();
  for (const [name, versions] of Object.entries(releases)) {
    const crawls = await Promise.all(
      versions.map((range) => crawler.crawl({ name, range, entries: ["."] }, new Map())),
    );
    pairs[name] = crawls.map(({ typings }) =>
      convert(typings, { id: bindingId(prefix, name), prefix, platform, links }),
    );
  }
  // The slice has the same assembly of zod, so it is compiled once.
  const verdicts = await compileWitnesses(pairs, isSlow ? [...compiled, pairs.zod[1]] : compiled);
  return {
    ofRules: verdicts.filter(({ name }) => name in rulePairs),
    ofHarmless: verdicts.filter(({ name }) => harmless.some(({ title }) => title === name)),
    ofReleases: verdicts.filter(({ name }) => name in releases),
  };
}

let judging;
const judged = () => (judging ??= judgeAll());
const all = (verdicts, key) =>
  verdicts.flatMap((verdict) => verdict[key].map((text) => `${verdict.name}: ${text}`));

dotnetTest("the witnesses use every mapping of the old bindings", async () => {
  const { ofRules, ofReleases } = await judged();
  expect(all([...ofRules, ...ofReleases], "unused")).toEqual([]);
});

dotnetTest("on the rule pairs, the diff and the compiler agree", async () => {
  const { ofRules } = await judged();
  expect(all(ofRules, "missed")).toEqual([]);
  const doubted = ofRules
    .filter(({ falseAlarms }) => falseAlarms.length > 0)
    .map(({ name }) => name);
  expect(doubted).toEqual(Object.keys(rulePairs).filter((name) => rulePairs[name].isSilent));
});

dotnetTest("a report lists a type only if its object expression or override fails", async () => {
  const { ofRules, ofReleases } = await judged();
  const verdicts = [...ofRules, ...ofReleases];
  expect(all(verdicts, "wronglyListed")).toEqual([]);
  // Only those that compile against the old version count.
  expect(verdicts.reduce((sum, { implemented }) => sum + implemented, 0)).toBeGreaterThan(150);
  const about = ofRules.filter(({ name }) => rulePairs[name].implementations);
  expect(about.filter(({ implemented }) => implemented === 0)).toEqual([]);
});

dotnetTest("after a change that breaks no TypeScript, the usual F# calls compile", async () => {
  const { ofHarmless } = await judged();
  expect(all(ofHarmless, "brokenUsual")).toEqual([]);
  expect(ofHarmless.filter(({ uses }) => uses < 40)).toEqual([]);
});

dotnetTest("each call that a report shows compiled before, and does not now", async () => {
  const { ofRules, ofReleases } = await judged();
  expect(all([...ofRules, ...ofReleases], "wronglyShown")).toEqual([]);
  expect(ofRules.filter(({ shown }) => shown > 0).length).toBeGreaterThan(25);
});

dotnetTest("on real releases no break is missed, and the false alarms are known", async () => {
  const { ofReleases } = await judged();
  expect(all(ofReleases, "missed")).toEqual([]);
  expect(all(ofReleases, "falseAlarms")).toEqual([
    expect.stringMatching(/^chalk: case-added .*ModifierName/),
  ]);
});

if (isSlow) {
  dotnetTest("the manual states the share of false alarms", async () => {
    const { ofReleases } = await judged();
    const sum = (key) => ofReleases.reduce((total, verdict) => total + verdict[key], 0);
    const falseAlarms = all(ofReleases, "falseAlarms").length;
    const share = ((100 * falseAlarms) / sum("alarms")).toFixed(1);
    const claim = `On ${ofReleases.length} pairs of releases, with ${sum("uses").toLocaleString("en")} uses, no break is missed, and ${falseAlarms} of the ${sum("alarms")} breaking changes (${share}%) are false alarms.`;
    expect(readFileSync(`${checkout}docs/reports.md`, "utf8").replace(/\s+/g, " ")).toContain(
      claim,
    );
  });
}

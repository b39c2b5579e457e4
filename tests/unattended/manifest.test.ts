import { expect, test } from "vitest";
import { maskSecrets, maskSecretsInDocs } from "../../crawler/scan/mask-secrets.js";
import { mergeManifests } from "../../manifests/merge-manifests.js";
import { parseManifest } from "../../manifests/parse-manifest.js";
import { scheduledDays } from "../../manifests/schedule.js";

const load = (...texts: string[]) =>
  mergeManifests(texts.map((text) => parseManifest("m.yaml", text)));

test("a package's schedule is its own, or else its group's", () => {
  const { packages, groups } = load(
    "groups: { ui: { packages: [a, b], schedule: monthly } }\npackages: [a, { name: b, schedule: friday }]",
    "groups: { ui: [c] }\npackages: [c, d]",
  );
  expect(packages.map(({ schedule }) => schedule)).toEqual([
    "monthly",
    "friday",
    "monthly",
    undefined,
  ]);
  expect(groups).toEqual({ ui: ["Bindery.A", "Bindery.B", "Bindery.C"] });
});

test.each([
  ["automerge: true", '"automerge" cannot be true. Choose from off, compatible, additive.'],
  ["schedule: wekly", 'Did you mean "weekly"?'],
  ["groups: { ui: { schedule: weekly } }", 'has no "packages"'],
  ["packages: [{ name: a, ignore: [next] }]", '1:32: "next" is not a version or a range.'],
  ['packages: [{ name: a, ignore: [""] }]', '"" is not a version or a range.'],
  ["packages: [{ name: a, ignore: 1.2.3 }]", '"ignore" must be a list.'],
  ["packages: [a@1, a@2]", 'give each its own "version" and "id"'],
  ["packages: [a@1, { name: a, version: ^1.2, id: B }]", "a is already listed"],
])("%s is refused", (text, message) => {
  expect(() => load(text)).toThrow(message);
});

test("a group has one schedule", () => {
  const file = (name, schedule) =>
    `groups: { ui: { packages: [${name}], schedule: ${schedule} } }\npackages: [${name}]`;
  expect(() => load(file("a", "weekly"), file("b", "monthly"))).toThrow("has another schedule");
});

test.each([
  ["daily", "2027-02-17", "2027-02-18"],
  ["weekly", "2027-02-15", "2027-02-22"],
  ["wednesday", "2027-02-17", "2027-02-24"],
  ["monthly", "2027-02-01", "2027-03-01"],
  ["quarterly", "2027-01-01", "2027-04-01"],
] as const)("around 17 February 2027, %s is %s and %s", (schedule, last, next) => {
  expect(scheduledDays(schedule, Date.parse("2027-02-17T23:59Z"))).toEqual({
    last: Date.parse(last),
    next: Date.parse(next),
  });
});

test("keys are masked in docs, and neither in types nor where they are ordinary words", () => {
  const key = `AKIA${"Q7".repeat(8)}`;
  expect(maskSecretsInDocs(`type A = "/*" | "${key}"; /** "${key}" */`)).toBe(
    `type A = "/*" | "${key}"; /** "AKIA..." */`,
  );
  const words =
    "npm_config_fetch_retry_maxtimeout_in_milliseconds sk-fading-circle-with-a-very-long-class-name";
  expect(maskSecrets(words)).toBe(words);
});

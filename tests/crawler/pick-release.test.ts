import { expect, test } from "vitest";
import { pickRelease } from "../../crawler/registry/pick-release.js";
import { readReleases } from "../../crawler/registry/release.js";

const versions = ["1.0.0", "1.1.0", "1.2.0", "2.0.0", "2.1.0", "3.0.0-rc.1"];
const releases = readReleases("a", {
  "dist-tags": { latest: "2.0.0", next: "3.0.0-rc.1" },
  time: Object.fromEntries(versions.map((version, index) => [version, `2020-01-0${index + 1}`])),
  versions: Object.fromEntries(
    versions.map((version) => [
      version,
      {
        dist: { tarball: "a.tgz" },
        engines: { node: ">=999" },
        deprecated: version === "1.2.0" && "Broken",
      },
    ]),
  ),
});

test.each([
  ["latest", undefined, "2.0.0"],
  ["^2", undefined, "2.0.0"],
  ["^2.1", undefined, "2.1.0"],
  ["next", undefined, "3.0.0-rc.1"],
  ["^1", undefined, "1.1.0"],
  ["1.2.0", undefined, "1.2.0"],
  ["latest", "2020-01-02", "1.1.0"],
  ["*", "2020-01-01", "1.0.0"],
])("%s before %s is %s", (range, before, version) => {
  expect(pickRelease(releases, range, before ? new Date(before) : undefined).version).toBe(version);
});

test("no match says why", () => {
  expect(() => pickRelease(releases, "^9")).toThrow("no version matching ^9. The latest is 2.0.0.");
  expect(() => pickRelease(releases, "beta")).toThrow("Its tags are latest, next.");
  expect(() => pickRelease(releases, "2.0.0", new Date("2020-01-01"))).toThrow(
    "published by 2020-01-01",
  );
  expect(() => pickRelease(readReleases("a", {}), "latest")).toThrow("may have been unpublished");
});

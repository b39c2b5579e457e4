import { BaseSequencer, type TestSpecification } from "vitest/node";

/**
 * The slowest test files, in the order to start them. Those that need the compiled platform are
 * last.
 */
const longest = [
  ...["packages/programs", "cli/install", "converter/specs", "github/nights", "night/night"],
  ...["site/site", "cli/run", "converter/linking", "diff/verdicts"],
];

/** A long file that started late would leave a core idle at the end. */
export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }) => {
      const place = longest.findIndex((name) => moduleId.endsWith(`/tests/${name}.test.ts`));
      return place < 0 ? longest.length : place;
    };
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Real packages take longer than all else, and started late they would leave a core idle. */
export class PackagesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }) => (moduleId.includes("/tests/packages/") ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

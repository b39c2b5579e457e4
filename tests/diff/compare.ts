import { diffUpdate } from "../../publish/diff/former-names/diff-update.js";
import { listingOf, parseListing, printListing } from "../../publish/api/listing.js";

const inputs = { converter: "c", platform: "p", manifest: "m", entries: ["."] };

/** What a binding was made from: version 1.0.0 of `pkg`, but for what is given. */
export const madeFrom = ({
  version = "1.0.0",
  others = [],
  npm = {},
  dependencies = [],
  ...changed
} = {}) => ({
  npm: { name: "pkg", version, ...npm },
  dependencies,
  sources: [{ name: "pkg", version }, ...others],
  inputs: { ...inputs, ...changed },
});

/** The old binding goes through `api.json`, as a published one does. */
export function compare(
  old,
  next,
  before = madeFrom(),
  after = madeFrom({ version: "1.1.0" }),
  references = [],
) {
  const diff = diffUpdate(
    { ...before, listing: parseListing("api.json", printListing(old)) },
    { ...after, listing: listingOf(next) },
    references,
  );
  return { ...diff, findings: diff.entries.flatMap(({ findings }) => findings) };
}

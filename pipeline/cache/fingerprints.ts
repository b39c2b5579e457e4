import { hashOf } from "../../common/cache/cache.js";
import { platformIds } from "../../publish/files/layout.js";
import type { PackageSettings } from "../build/convert-worker.js";
import type { HandWritten } from "../build/hand-written.js";
import { pipelineHash } from "./code-hashes.js";

/**
 * A fingerprint is a hash of everything that decides a binding's files and whether they compile.
 * A run skips a binding whose fingerprint it finds on an earlier result.
 */
export interface Fingerprints {
  /** The three platform bindings share one. */
  platform: string;
  /** `typings` is a hash. `links` has the fingerprint of each binding that it may reference. */
  of: (id: string, typings: string, settings: PackageSettings, links: string[]) => string;
}

export function createFingerprints(prefix: string, handWritten?: HandWritten): Fingerprints {
  const writtenFor = (id: string): unknown => [
    handWritten?.extensions.get(id),
    handWritten?.tests.get(id)?.map(({ path, text }) => [path, text]),
  ];
  const platform = hashOf([pipelineHash(), prefix, platformIds(prefix).map(writtenFor)]);
  return {
    platform,
    of: (id, typings, settings, links) =>
      hashOf([platform, id, typings, settings, writtenFor(id), links]),
  };
}

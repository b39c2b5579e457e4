import { isObject } from "../files/versioned-json.js";
import type { BodyMetadata } from "../backends/backend.js";
import type { Proposal } from "../model/plan.js";
import { contentDigest } from "../planning/content-digest.js";

export const bodyLimit = 65_536;
const contentLimit = 3000;
/** Matches only at the start, because the rest of a body quotes packages and people may edit it. */
const metadataPattern = /^<!-- bindery (\{.*\}) -->\s*/;

export function metadataFor({ content, cautions }: Proposal, commit: string): BodyMetadata {
  const fits = JSON.stringify(content).length <= contentLimit;
  return { commit, digest: contentDigest(content), content: fits ? content : undefined, cautions };
}

/** Puts the metadata at the start of the body in an HTML comment, replacing any that is there. */
export function withMetadata(metadata: BodyMetadata, text: string): string {
  const body = `<!-- bindery ${JSON.stringify(metadata)} -->\n\n${text.replace(metadataPattern, "")}`;
  return body.slice(0, bodyLimit);
}

export function readMetadata(body: string | null): BodyMetadata | undefined {
  try {
    const metadata: unknown = JSON.parse(metadataPattern.exec(body ?? "")?.[1] ?? "");
    const isWhole =
      isObject(metadata) &&
      typeof metadata.commit === "string" &&
      typeof metadata.digest === "string" &&
      (metadata.content === undefined || isObject(metadata.content));
    return isWhole ? (metadata as unknown as BodyMetadata) : undefined;
  } catch {
    return undefined;
  }
}

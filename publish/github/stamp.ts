import { isObject } from "../files/versioned-json.js";
import type { Stamp } from "../hosts/host.js";
import type { Proposal } from "../plan.js";
import { contentDigest } from "../planning/content.js";

export const bodyLimit = 65_536;
const contentLimit = 3000;
/** Only at the very start: the rest of a body quotes packages, and people add to its end. */
const stampPattern = /^<!-- bindery (\{.*\}) -->\s*/;

export function stampFor({ content, cautions }: Proposal, commit: string): Stamp {
  const fits = JSON.stringify(content).length <= contentLimit;
  return { commit, digest: contentDigest(content), content: fits ? content : undefined, cautions };
}

/** A body that starts with the stamp, hidden in a comment, in place of any that `text` has. */
export function stamped(stamp: Stamp, text: string): string {
  const body = `<!-- bindery ${JSON.stringify(stamp)} -->\n\n${text.replace(stampPattern, "")}`;
  return body.slice(0, bodyLimit);
}

export function readStamp(body: string | null): Stamp | undefined {
  try {
    const stamp: unknown = JSON.parse(stampPattern.exec(body ?? "")?.[1] ?? "");
    const isWhole =
      isObject(stamp) &&
      typeof stamp.commit === "string" &&
      typeof stamp.digest === "string" &&
      (stamp.content === undefined || isObject(stamp.content));
    return isWhole ? (stamp as unknown as Stamp) : undefined;
  } catch {
    return undefined;
  }
}

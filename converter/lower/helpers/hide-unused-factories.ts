// Callers never build a type that they only receive, so editors should not offer its factories. They
// stay callable, for tests that fake such a value.
//
//   start(): Timer   ->   [<EditorBrowsable(Never)>] Timer.Create
import type { FsBinding } from "../../model/fs-binding.js";
import { mapMembers } from "../pass.js";

export function hideUnusedFactories(binding: FsBinding): FsBinding {
  return mapMembers(binding, (member, { oneWay }) => {
    const isFactory = member.role === "helper" && member.firstField !== undefined;
    if (!isFactory || oneWay !== "received") return member;
    return { ...member, attributes: [...member.attributes, { name: "EditorBrowsable" }] };
  });
}

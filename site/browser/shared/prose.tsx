import { type ComponentChild, h, type VNode } from "preact";
import type { Prose } from "../../page-data.js";

export function Text({ prose }: { prose: Prose[] }): VNode {
  return <>{prose.map(toChild)}</>;
}

function toChild(node: Prose): ComponentChild {
  if (typeof node === "string") return node;
  const children = node.children.map(toChild);
  return node.tag === "a" ? <a href={node.href}>{children}</a> : h(node.tag, null, children);
}

/** One of the converter's sentences, in which backticks mark code. */
export function Sentence({ text }: { text: string }): VNode {
  return <>{text.split("`").map((part, at) => (at % 2 === 1 ? <code>{part}</code> : part))}</>;
}

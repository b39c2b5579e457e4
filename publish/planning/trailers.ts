import type { Proposal } from "../model/plan.js";

type Trailers = Pick<Proposal, "labels" | "content">;

/** Git trailers with which a later run can open the pull request from the commit alone. */
export function printTrailers({ labels, content }: Trailers): string {
  return [
    `Bindery-Labels: ${labels.join(" ")}`,
    ...Object.entries(content).map(([id, digest]) => `Bindery-Content: ${id} ${digest}`),
  ].join("\n");
}

export function readMessage(message: string): Trailers & { title: string; body: string } {
  const [title = "", ...lines] = message.split("\n");
  const content = message.matchAll(/^Bindery-Content: ([\w.]+) (\w+)$/gm);
  return {
    title,
    body: lines
      .filter((line) => !/^Bindery-\w+: /.test(line))
      .join("\n")
      .trim(),
    labels: /^Bindery-Labels: (.+)$/m.exec(message)?.[1]?.split(" ") ?? [],
    content: Object.fromEntries(Array.from(content, ([, id = "", digest = ""]) => [id, digest])),
  };
}

/** Control characters, marks that reorder text, and what XML or UTF-8 cannot hold. */
const unprintable = /[\s\p{Cc}\p{Cs}\p{Bidi_Control}\uFFFE\uFFFF]+/gu;

/** Text from a package as one printable line of at most `limit` characters. */
export function oneLine(text: string, limit: number): string {
  const line = text.replace(unprintable, " ").trim();
  if (line.length <= limit) return line;
  return `${line.slice(0, limit - 1).replace(/\p{Cs}$/u, "")}…`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}

/** `a, b and 3 more` */
export function someOf(items: string[], most: number): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}

import type { VNode } from "preact";
import type { Share } from "../../page-data.js";

const numbers = new Intl.NumberFormat("en");

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export function counted(value: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(value)} ${value === 1 ? noun : plural}`;
}

export function ratio({ kept, total }: Share): number {
  return total === 0 ? 1 : kept / total;
}

/** Rounded down, as in the reports, so that 100% means all. */
export function percent({ kept, total }: Share): string {
  return total === 0 ? "–" : `${Math.floor((1000 * kept) / total) / 10}%`;
}

export function Bar({ filled, tone }: { filled: number; tone: string }): VNode {
  return (
    <span class={`bar ${tone}`} aria-hidden="true">
      <span style={{ width: `${100 * filled}%` }} />
    </span>
  );
}

/** Good is the converter's target for a median package, and fair its target for a difficult one. */
export function ShareBar({ share }: { share: Share }): VNode {
  const filled = ratio(share);
  const tone = filled >= 0.97 ? "good" : filled >= 0.85 ? "fair" : "poor";
  return <Bar filled={share.total === 0 ? 0 : filled} tone={tone} />;
}

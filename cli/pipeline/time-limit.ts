import { UsageError } from "../errors.js";

const defaultSeconds = 600;
/** Node's timers overflow at about 24 days. */
const mostSeconds = 86_400;

/** How many seconds one conversion may take. */
export function timeLimit(): number {
  const text = process.env.BINDERY_TIME_LIMIT ?? "";
  const seconds = text === "" ? defaultSeconds : Number(text);
  if (seconds > 0 && seconds <= mostSeconds) return seconds;
  throw new UsageError(`BINDERY_TIME_LIMIT is "${text}". Give the seconds, up to ${mostSeconds}.`);
}

export async function withinTimeLimit<T>(
  seconds: number,
  convert: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    return await convert(signal);
  } catch (error) {
    if (!signal.aborted) throw error;
    const message = `Converting took over ${seconds} seconds. BINDERY_TIME_LIMIT raises that limit.`;
    throw new Error(message, { cause: error });
  }
}

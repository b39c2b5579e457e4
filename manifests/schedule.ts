const weekdays = [
  "sunday",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
] as const;

export type Schedule = "daily" | "weekly" | "monthly" | "quarterly" | (typeof weekdays)[number];

const day = 86_400_000;

/** The midnight, in UTC, that starts the last scheduled day up to `now`, and that of the next. */
export function scheduledDays(schedule: Schedule, now: number): { last: number; next: number } {
  const today = now - (now % day);
  let [last, next] = [today, today + day];
  while (!isScheduled(schedule, new Date(last))) last -= day;
  while (!isScheduled(schedule, new Date(next))) next += day;
  return { last, next };
}

function isScheduled(schedule: Schedule, date: Date): boolean {
  switch (schedule) {
    case "daily":
      return true;
    case "monthly":
      return date.getUTCDate() === 1;
    case "quarterly":
      return date.getUTCDate() === 1 && date.getUTCMonth() % 3 === 0;
    default:
      return weekdays[date.getUTCDay()] === (schedule === "weekly" ? "monday" : schedule);
  }
}

export function isSameDay(midnight: number, now: number): boolean {
  return now - midnight < day;
}

/** The parts of a report that can be cut, the most important first. */
const usualRoom = {
  regressions: 30,
  breaking: 30,
  runtime: 12,
  warnings: 12,
  losses: 20,
  improvements: 8,
  additive: 20,
  api: 25,
  documentation: 5,
};

export type Part = keyof typeof usualRoom;

/** How many declarations each part shows. At 0 only its entries are left, and below that its title. */
export type Room = Record<Part, number>;

const parts = Object.keys(usualRoom) as Part[];

export const endlessRoom = Object.fromEntries(parts.map((part) => [part, Infinity])) as Room;

/** From the usual report to the smallest. A part is gone before a more important one is cut. */
export function shrinkingRooms(): Room[] {
  let room = usualRoom;
  const rooms = [room];
  for (const part of parts.toReversed()) {
    for (const size of [Math.floor(room[part] / 3), 0, -1]) {
      room = { ...room, [part]: size };
      rooms.push(room);
    }
  }
  return rooms;
}

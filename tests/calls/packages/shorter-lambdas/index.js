export const map = (items, change) => items.map(change);
export class Shelf {
  each(visit) {
    ["Emma"].forEach(visit);
  }
}
export const later = (task) => task();
export const fold = (items, ...rest) => items.reduce(...rest);
export class Bell {
  on(name, listener) {
    if (name === "chime") listener({ strokes: 3 });
  }
}
export const race = (won, lost) => (won("Ada", 1), lost("Bo", 2));

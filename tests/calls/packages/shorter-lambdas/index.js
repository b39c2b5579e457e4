export const map = (items, change) => items.map(change);
export class Shelf {
  each(visit) {
    ["Emma"].forEach(visit);
  }
}
export const later = (task) => task();

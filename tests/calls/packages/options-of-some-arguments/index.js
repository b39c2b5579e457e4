export function clean(source, { inPlace, gap = "" } = {}) {
  const text = (source.text ?? source).replaceAll(" ", gap);
  return inPlace && source.text ? Object.assign(source, { text }) : text;
}
export class Route {
  constructor({ file, steps }) {
    this.text = `${file} ${typeof steps}`;
  }
}

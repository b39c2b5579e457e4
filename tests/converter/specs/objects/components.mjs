// An element is `{ tag, props }`, as this module's own JSX runtime builds it.
export const jsx = (tag, props) => ({ tag, props });
export const jsxs = jsx;
export const memo = (component) => (props) => component(props);

export function render(child) {
  if (Array.isArray(child)) return child.map(render).join("");
  if (typeof child !== "object") return String(child ?? "");
  const { tag, props } = child;
  return render(tag.prototype?.render ? new tag(props).render() : tag(props));
}

const showing =
  (name) =>
  ({ children, ...props }) => [name, JSON.stringify(props), children];

export const Button = showing("Button");
export const Chip = showing("Chip");
export const Field = showing("Field");
export const Tabs = Object.assign(showing("Tabs"), { Panel: showing("Panel") });
export const Bell = showing("Bell");
export const Book = showing("Book");
export const Camera = showing("Camera");
export const Cloud = showing("Cloud");
export const List = ({ items, children }) => items.map((item) => children(item));
export default showing("Theme");

export class Component {
  constructor(props) {
    this.props = props;
  }
}

export class Clock extends Component {
  render() {
    return this.props.zone;
  }
}

// A small JSX framework, and components for it.
export interface VNode<P = {}> {
  tag: string;
  props: P;
}
export namespace JSX {
  interface Element extends VNode<any> {}
}
export type Child = VNode<any> | string | number | null | undefined | Child[];
export interface FunctionComponent<P = {}> {
  (props: P): Child;
  displayName?: string;
}
export class Component<P> {
  props: P;
  render(): Child;
}
export function render(child: Child): string;
export function memo<P>(component: FunctionComponent<P>): FunctionComponent<P>;

interface Labelled {
  "aria-label"?: string;
  children?: Child;
}
export interface ButtonProps extends Labelled {
  disabled?: boolean;
  size?: "small" | "large";
  onClick?: (count: number) => void;
}
export const Button: FunctionComponent<ButtonProps>;

export function List<T>(props: { items: T[]; children: (item: T) => JSX.Element }): JSX.Element;

export const Tabs: FunctionComponent<{ children?: Child }> & {
  Panel: FunctionComponent<{ title: string }>;
};

export function Field(props: { kind: "text"; rows?: number } | { kind: "check"; on?: boolean }): VNode;

interface Tags {
  span: { title?: string };
  a: { href?: string };
}
type TagProps<C> = C extends keyof Tags ? Tags[C] & { tone?: string; children?: Child } : { tone?: string };
export function Chip<C = "span">(props: TagProps<C>): VNode;

export class Clock extends Component<{ zone: string }> {}

export interface IconProps {
  size?: number;
  colour?: string;
  "stroke-width"?: number;
}
export const Bell: FunctionComponent<IconProps>;
export const Book: FunctionComponent<IconProps>;
export const Camera: FunctionComponent<IconProps>;
export const Cloud: FunctionComponent<IconProps>;

declare const _default: FunctionComponent<{ theme?: string }>;
export default _default;

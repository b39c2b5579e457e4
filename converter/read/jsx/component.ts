import type ts from "typescript";

/** A value that JSX takes as a tag. */
export interface Component {
  /** The framework's element type. */
  element: ts.Symbol;
  typeParameters: readonly ts.TypeParameter[];
  /** The type of the whole props object, if it takes one. */
  props: ts.Type | undefined;
  /** Where that type is written. */
  hint?: ts.TypeNode;
  /** Each form that the props may have, by overload and union member. */
  variants: ts.Type[];
}

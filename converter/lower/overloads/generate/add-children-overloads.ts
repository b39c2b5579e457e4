// A component takes text, an element or an array of elements as its children, without a name.
//
//   Card(?title, ?children)   ->   Card(?children: OneOf<string, Element>, ?title)
//                                  Card(children: Element[], ?title)
import { uniqueBy } from "../../../../common/collections.js";
import type { FsBinding } from "../../../model/fs-binding.js";
import type { FsMember, FsParameter, FsType, JsElement } from "../../../model/fs-tree.js";
import { core } from "../../../model/fs-types.js";
import type { TypeTable } from "../../../model/type-info.js";
import { mapMembers } from "../../pass.js";
import { casesOf, erasedKey, expandsTo } from "../../type-queries.js";

export function addChildrenOverloads(binding: FsBinding): FsBinding {
  return mapMembers(binding, (method) => {
    const { js } = method;
    if (js?.kind !== "element") return method;
    return js.props === "named"
      ? withNamedProps(binding.types, method, js)
      : withPropsObject(binding.types, method, js);
  });
}

function withNamedProps(types: TypeTable, method: FsMember, js: JsElement): FsMember[] {
  const children = method.parameters.find(({ name }) => name === "children");
  if (!children) return [method];
  const others = method.parameters.filter((each) => each !== children);
  const forms = js.takesNodes ? childrenForms(types, children, method.result) : [children];
  return forms.map((form) => {
    // As early as F# allows, so that the children need no name.
    const index = form.optional ? others.filter(({ optional }) => !optional).length : 0;
    const parameters = others.toSpliced(index, 0, form);
    return { ...method, parameters, firstField: form.optional ? 0 : 1 };
  });
}

function withPropsObject(types: TypeTable, method: FsMember, js: JsElement): FsMember[] {
  if (!js.takesNodes) return [method];
  const forms = childrenForms(types, { name: "children", type: method.result }, method.result);
  const withChildren = forms.map((form): FsMember => ({
    ...method,
    parameters: [...method.parameters, form],
    js: { ...js, props: "object and children" },
  }));
  return [method, ...withChildren];
}

/**
 * Neither an array literal nor a lambda converts to a union, so each has a form of its own. Text
 * goes through `OneOf`, since Fable would write a bare string into the JSX without escaping it.
 */
function childrenForms(types: TypeTable, children: FsParameter, element: FsType): FsParameter[] {
  const declared = expandsTo(types, children.type, "obj") ? [] : [children.type];
  const single = uniqueBy([core("string"), element, ...declared], (type) => erasedKey(types, type));
  const lambda = casesOf(types, children.type)?.find((type) => expandsTo(types, type, "Func"));
  const others = [core("array", element), ...(lambda ? [lambda] : [])];
  return [
    { ...children, type: core("OneOf", ...single) },
    ...others.map((type) => ({ name: children.name, type })),
  ];
}

// Translates a package's examples against the ES binding alone, with no compiler.
import { convertPackage, convertPlatformPart } from "../../converter/convert.js";
import { translateExamples } from "../../converter/examples/translate-examples.js";
import { makeMemberTable } from "../../converter/lower/make-member-table.js";
import { platform, typingsOf } from "../converter/typings.js";

const options = { prefix: "Bindery", platform };
const tablesOf = ({ binding, naming }) => ({
  links: binding.linkTable,
  members: JSON.parse(makeMemberTable(naming.binding)),
});
const es = convertPlatformPart("Es", { ...options, id: "Bindery.Es", links: [] });
const others = [tablesOf(es)];

export function translate(declarations: string, readme: string, overrides?) {
  const typings = {
    ...typingsOf({ shop: declarations }),
    readme: { path: "/shop@1.0.0/README.md", text: readme },
  };
  const links = [es.binding.linkTable];
  const own = convertPackage(typings, { ...options, id: "Bindery.Shop", links, overrides });
  const examples = translateExamples(typings, { ...options, own: tablesOf(own), others });
  return { examples, binding: own.binding, es: es.binding };
}

export const fenced = (...blocks: string[]) =>
  blocks.map((block) => `\`\`\`js\n${block}\n\`\`\`\n`).join("\n");

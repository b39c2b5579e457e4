// Compiles one file against some assemblies, with Fable's build for Node.
import { readFileSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";

const [compiler, source, ...assemblies] = process.argv.slice(2);
const { checkProject } = await import(pathToFileURL(compiler).href);
const files = [{ name: "App.fs", text: readFileSync(source, "utf8") }];
const unit = { id: "App", files, shared: false, references: [], assemblies, nuget: [], hash: "" };
const project = checkProject(unit);
project.files.forEach(project.translate);
const errors = project.messagesOf(unit).filter(({ severity }) => severity === "error");
if (errors.length > 0) throw new Error(JSON.stringify(errors));

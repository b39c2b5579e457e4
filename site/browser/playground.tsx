import { render } from "preact";
import type { PlaygroundPage } from "../page-data.js";
import { Playground } from "./playground/playground.js";
import { appRoot, readPageData } from "./shared/data.js";

render(<Playground {...(readPageData() as PlaygroundPage)} />, appRoot());

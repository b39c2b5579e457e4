import { render } from "preact";
import type { BindingPage, CataloguePage } from "../page-data.js";
import { Binding } from "./binding/binding.js";
import { Catalogue } from "./catalogue/catalogue.js";
import { appRoot, readPageData } from "./shared/data.js";

const data = readPageData() as CataloguePage | BindingPage;
render(data.page === "catalogue" ? <Catalogue {...data} /> : <Binding {...data} />, appRoot());

import { tuneV8 } from "../../cli/tune-v8.js";

tuneV8();

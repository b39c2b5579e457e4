import { tuneV8 } from "../../converter/verify/tune-v8.js";

tuneV8();

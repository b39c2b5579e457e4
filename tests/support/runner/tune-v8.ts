import { tuneV8 } from "../../../common/workers/tune-v8.js";

tuneV8();

import type { Conversion } from "../../converter/convert.js";
import type { PlatformTypings } from "../../common/typings.js";
import type { Reply, Request } from "../protocol.js";
import { convertInput } from "./convert-input.js";
import { explainSymbol } from "./explain-symbol.js";

/** The worker's global scope. The build puts `platform` there. */
declare const self: {
  platform: PlatformTypings;
  onmessage: (event: { data: Request }) => void;
  postMessage: (reply: Reply) => void;
};

let latest: Conversion | undefined;

self.onmessage = ({ data }) => {
  if (data.ask === "convert") {
    const { conversion, outcome } = convertInput(data, self.platform);
    latest = conversion;
    self.postMessage({ answer: "converted", outcome });
  } else {
    const explanation = latest && explainSymbol(latest, data.symbol);
    self.postMessage({ answer: "explained", explanation });
  }
};
self.postMessage({ answer: "ready" });

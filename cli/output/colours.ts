import { styleText } from "node:util";
import type { Paint } from "../../pipeline/format/text.js";

/** Colours only a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export function painterFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR: forced = "" } = process.env;
  const isColoured =
    forced === "" ? stream.isTTY && stream.hasColors() : !/^(0|false)$/.test(forced);
  return (format, text) => (isColoured ? styleText(format, text, { validateStream: false }) : text);
}

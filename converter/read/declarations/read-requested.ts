import type { TsDeclaration } from "../../model/ts-tree.js";
import { readSharedComponent } from "../jsx/shared-components.js";
import type { Reader, Request } from "../reader.js";
import { readDeclaration, readDefaultsDeclaration } from "./read-declaration.js";
import { readHoistedComputed, readHoistedLiteral } from "./read-hoisted.js";

/**
 * Reads every requested declaration, and those that they request in turn. The least deep come
 * first, so that a limit cuts the types that are farthest from the exports.
 */
export function readRequested(reader: Reader): void {
  for (;;) {
    const queue = reader.requests.find((waiting: unknown[] | undefined) => waiting?.length);
    if (!queue) return;
    for (const [id, request] of queue.splice(0))
      reader.declarations.set(id, readRequest(reader, id, request));
  }
}

function readRequest(reader: Reader, id: string, request: Request): TsDeclaration {
  switch (request.kind) {
    case "named":
      return readDeclaration(reader, request.symbol);
    case "defaults":
      return readDefaultsDeclaration(reader, request.symbol);
    case "literal":
      return readHoistedLiteral(reader, id, request);
    case "computed":
    case "shared":
      return readHoistedComputed(reader, id, request);
    case "component":
      return readSharedComponent(reader, id, request);
  }
}

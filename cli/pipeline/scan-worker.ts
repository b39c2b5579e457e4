import { scanImports, type ScannedFile } from "../../crawler/scan-imports.js";
import type { ScanTask } from "../../crawler/scan-within-limits.js";

export default function scanTask({ path, text, nesting }: ScanTask): ScannedFile {
  return scanImports(path, text, nesting);
}

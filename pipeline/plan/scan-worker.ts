import { scanImports, type ScannedFile } from "../../crawler/scan/scan-imports.js";
import type { ScanTask } from "../../crawler/scan/scan-within-limits.js";

export default function scanTask({ path, text, nesting }: ScanTask): ScannedFile {
  return scanImports(path, text, nesting);
}

// Node scans a CommonJS module for its exports before an `import` of it. Through this file it
// scans two lines instead of the compiler's nine megabytes.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require("typescript");
export = ts;

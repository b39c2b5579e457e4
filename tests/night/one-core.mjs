// Each converting thread parses the platform's typings, which costs more than these tests' packages.
import { syncBuiltinESMExports } from "node:module";
import os from "node:os";

os.availableParallelism = () => 1;
syncBuiltinESMExports();

import { Option } from "commander";
import type { VerifyChoice } from "../pipeline/open-verifier.js";

export function verifyOption(byDefault: VerifyChoice): Option {
  return new Option("--verify <compiler>", "the F# compiler that judges; auto prefers .NET")
    .choices(["auto", "dotnet", "fable", "none"])
    .default(byDefault);
}

export function onlyOption(): Option {
  return new Option("--only <name...>", "these packages, and the listed ones that they need");
}

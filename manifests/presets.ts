import fableBrowser from "./presets/fable-browser.json" with { type: "json" };
import feliz from "./presets/feliz.json" with { type: "json" };

/** Paths of TypeScript types, each with an F# type of one NuGet package. */
interface PresetGroup {
  nuget: string;
  nullable: boolean;
  types: Partial<Record<string, string>>;
}

/** The schema lists the same names. */
export type PresetName = "fable-browser" | "feliz";

export const presets: Record<PresetName, PresetGroup[]> = { "fable-browser": fableBrowser, feliz };

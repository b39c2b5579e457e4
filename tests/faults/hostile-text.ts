import fc from "fast-check";

/** What means something to F#, JavaScript, JSX, an Emit template, XML, MSBuild, a path or git. */
export const signs = [
  ...['"', '"""', "'", "`", "``", "\\", "\\u0041", "\n", "\r", "\t", "\0", "\u0085", "\u2028"],
  ...["(*", "*)", "//", "#if X", "%s", "$0", "$1...", "{{$0?a:b}}", "${entryDir}", "{", "}"],
  ...["<", ">", "/>", "&", "&amp;", "]]>", "-->", "=", " ", "$(Home)", "@(Compile)", ";", "%3B"],
  ...["../", "/", ":", "*", "?", "-", "--force", ".lock", "@{", "é", "😀", "\ud800", "a", "B"],
];

export const hostileText = fc.string({
  unit: fc.constantFrom(...signs),
  minLength: 1,
  maxLength: 5,
});

export const seed = Number(process.env.BINDERY_SEED ?? 2026);

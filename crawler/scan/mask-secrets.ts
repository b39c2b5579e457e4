// Docs show made-up keys in the form of real ones, and GitHub refuses a push that holds one. So
// such a key keeps only its prefix: a GitHub token becomes `ghp_...`.

/** Each is a prefix, and the rest. */
const forms = [
  ["gh[pousr]_|github_pat_", String.raw`\w{30,}`],
  ["glpat-", String.raw`[\w-]{20,}`],
  ["npm_|hf_|dop_v1_|shp(?:at|ca|pa|ss)_", "[A-Za-z0-9]{32,}"],
  ["AKIA|ASIA", String.raw`[A-Z0-9]{16}\b`],
  [String.raw`AIza|GOCSPX-|ya29\.`, String.raw`[\w-]{28,}`],
  ["[sr]k_(?:live|test)_|whsec_", "[A-Za-z0-9]{20,}"],
  ["sk-(?:proj-|ant-)?", String.raw`(?=[\w-]*\d)[\w-]{32,}`],
  ["xox[abeprs]-|xapp-", String.raw`\d[\w-]{20,}`],
  [String.raw`hooks\.slack\.com/services/`, String.raw`\w+/\w+/\w{20,}`],
  [String.raw`SG\.`, String.raw`[\w-]{20,}\.[\w-]{40,}`],
  [String.raw`[sp]k\.eyJ`, String.raw`[\w-]{20,}\.[\w-]{20,}`],
  ["AC|SK", String.raw`[0-9a-f]{32}\b`],
  ["AccountKey=", "[A-Za-z0-9+/]{86}=="],
] as const;

const secret = new RegExp(
  String.raw`\b(?:${forms.map(([prefix, rest]) => `(${prefix})${rest}`).join("|")})`,
  "g",
);

export function maskSecrets(text: string): string {
  return text.replace(
    secret,
    (_, ...prefixes: unknown[]) => `${String(prefixes.find(Boolean))}...`,
  );
}

/** A string literal type stays, because a caller has to write that very value. */
export function maskSecretsInDocs(typings: string): string {
  if (typings.search(secret) < 0) return typings;
  return typings.replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (token) =>
    token.startsWith("/*") ? maskSecrets(token) : token,
  );
}

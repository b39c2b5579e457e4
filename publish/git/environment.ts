/**
 * Other `GIT_` variables are dropped: `GIT_DIR` and its like would send a run inside a hook to the
 * wrong repository. These say how to reach a remote.
 */
const keptVariables = [
  ...["GIT_ASKPASS", "GIT_SSH", "GIT_SSH_COMMAND", "GIT_TERMINAL_PROMPT"],
  ...["GIT_SSL_CAINFO", "GIT_SSL_CAPATH"],
  ...["GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "GIT_CONFIG_NOSYSTEM"],
];

/** A token, and the one server that may be given it. */
export interface Credential {
  /** Such as `https://github.com`. */
  origin: string;
  token: string;
}

export interface GitEnvironment {
  variables: Record<string, unknown>;
  /** `-c` settings. They are arguments, so they only name the variable that holds the token. */
  config: string[];
}

const tokenVariable = "BINDERY_GIT_TOKEN";
const helper = `!f() { test "$1" = get && echo username=x-access-token && printf 'password=%s\\n' "$${tokenVariable}"; }; f`;

export function gitEnvironment(credential?: Credential): GitEnvironment {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_/i.test(name) || keptVariables.includes(name),
  );
  const own = credential && { [tokenVariable]: credential.token, GIT_TERMINAL_PROMPT: "0" };
  const variables = [...inherited, ...Object.entries(own ?? {})].map(
    // With DEBUG set simple-git prints the environment, and this prints as a function.
    ([name, value]) => [name, name.endsWith("_TOKEN") ? { toString: () => value } : value] as const,
  );
  return {
    variables: Object.fromEntries(variables),
    // The empty helper turns off the user's own, which would store the token.
    config: credential
      ? ["credential.helper=", `credential.${credential.origin}.helper=${helper}`]
      : [],
  };
}

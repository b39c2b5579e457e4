/**
 * The `GIT_` variables that are passed on, as they say how to reach a remote. Others are dropped:
 * inside a git hook, `GIT_DIR` would point to the wrong repository.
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
  /**
   * `-c` settings. Other processes can see them, so they name the token's variable, not the token.
   */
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
    // With DEBUG set, simple-git logs the environment. Wrapped like this, a token is not shown.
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

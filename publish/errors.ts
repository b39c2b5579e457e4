/** The repository cannot be used as it is. The message says why and is meant for users. */
export class RepositoryError extends Error {
  override name = "RepositoryError";
}

/** One binding cannot be published. The others still can. */
export class BindingError extends Error {
  override name = "BindingError";
}

/** GitHub took no part of a push, because the token may not write `.github/workflows/`. */
export class WorkflowsRefused extends RepositoryError {}

/** The repository cannot be used as it is. The message says why and is meant for users. */
export class RepositoryError extends Error {
  override name = "RepositoryError";
}

/** One binding cannot be published. The others still can. */
export class BindingError extends Error {
  override name = "BindingError";
}

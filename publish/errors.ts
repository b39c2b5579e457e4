/** The repository cannot be used as it is. The message says why and is meant for users. */
export class RepositoryError extends Error {
  override name = "RepositoryError";
}

/** One binding cannot be published. The others still can. */
export class BindingError extends Error {
  override name = "BindingError";
}

/** GitHub rejected a whole push, because the token may not write `.github/workflows/`. */
export class WorkflowsRefused extends RepositoryError {}

/** Returns undefined instead of throwing a `BindingError`, for data that a run can regenerate. */
export async function unlessDamaged<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof BindingError) return undefined;
    throw error;
  }
}

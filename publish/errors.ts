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

/** Nothing in place of a `BindingError`, for what a run can make again. */
export async function unlessDamaged<T>(read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof BindingError) return undefined;
    throw error;
  }
}

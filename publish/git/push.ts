import { tryGitWithRetries, type Remote } from "./remote.js";

export interface BranchMove {
  branch: string;
  /** Null when the branch must not exist yet. */
  from: string | null;
  /** Null deletes the branch. */
  to: string | null;
}

type Refusal = [branch: string, why: string];

/** Keeps the command line within what Windows allows. */
const refsPerPush = 100;
/** The server refuses the whole push, although the cause may be in one branch. */
const refusedAsOne = /pre-receive hook declined|push declined|unpacker error|pack exceeds|HTTP 413/;
const remarksShown = 20;

/** Moves each branch that is still at `from`, and returns why any other was not moved. */
export async function push(
  remote: Remote,
  directory: string,
  moves: BranchMove[],
): Promise<Map<string, string>> {
  async function inHalvesIfRefused(batch: BranchMove[]): Promise<Refusal[]> {
    const refusals = await pushTogether(remote, directory, batch);
    if (batch.length === 1 || !refusals.some(([, why]) => refusedAsOne.test(why))) return refusals;
    const refused = batch.filter(({ branch }) => refusals.some(([name]) => name === branch));
    const half = Math.ceil(refused.length / 2);
    return inTurn([refused.slice(0, half), refused.slice(half)]);
  }
  async function inTurn(batches: BranchMove[][]): Promise<Refusal[]> {
    const refusals: Refusal[] = [];
    for (const batch of batches)
      if (batch.length > 0) refusals.push(...(await inHalvesIfRefused(batch)));
    return refusals;
  }
  const length = Math.ceil(moves.length / refsPerPush);
  const batches = Array.from({ length }, (_, at) =>
    moves.slice(at * refsPerPush, (at + 1) * refsPerPush),
  );
  return new Map(await inTurn(batches));
}

async function pushTogether(
  remote: Remote,
  directory: string,
  batch: BranchMove[],
): Promise<Refusal[]> {
  const { stdout, stderr } = await tryGitWithRetries(remote, directory, [
    // To build a thin pack, a partial clone would first have to fetch the old files.
    ...["push", "--porcelain", remote.partial ? "--no-thin" : "--thin"],
    ...batch.map(({ branch, from }) => `--force-with-lease=refs/heads/${branch}:${from ?? ""}`),
    "origin",
    ...batch.map(({ branch, to }) => `${to ?? ""}:refs/heads/${branch}`),
  ]);
  const lines = stdout.toString().matchAll(/^(.)\t\S*:refs\/heads\/(\S+)\t(.*)$/gm);
  const answers = new Map(Array.from(lines, ([, flag, name, text]) => [name, { flag, text }]));
  // A server's hook or branch rule gives its reason on stderr, not in the porcelain output.
  const remarks = stderr.match(/^remote: .*\w.*\S/gm)?.slice(0, remarksShown) ?? [];
  return batch.flatMap(({ branch }): Refusal[] => {
    const answer = answers.get(branch);
    if (answer === undefined) return [[branch, stderr]];
    return answer.flag === "!" ? [[branch, [answer.text, ...remarks].join("\n")]] : [];
  });
}

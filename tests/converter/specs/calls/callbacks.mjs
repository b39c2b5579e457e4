export const render = ({ cell }) => (typeof cell === "string" ? cell : cell(1, 2));
export const reduce = (step) => [1, 2, 3].reduce(step, 0);
export const effect = (start) => typeof start("a");
export const adder = (base) => (left, right) => base + left + right;
export const whenDone = (handler) => handler.call({ id: 7 }, "ok");
export const listen = (listener) => listener(1, 2, 3, 4);
export const eachEntry = (visit) => visit(["a", 1]);
export function run(work) {
  let seen;
  work((error, text) => (seen = `${error?.message} ${text}`));
  return seen;
}

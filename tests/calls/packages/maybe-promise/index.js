export const load = (late) => (late ? Promise.resolve("late") : "now");
export const settle = async (value) => value;
export const compute = async (make) => make();
export const visit = (step) => String(step("a"));
export const guard = async (step) => String(await step("b"));
export const hook = ({ before, after }) => `${before("c")} ${typeof after("d").then}`;

export const take = (from) => typeof from;
export const apply = () => ({ cause: "late" });
export const answer = apply;
export const idOf = (key) => key || 0;
export const kindOf = take;
export const repeat = (part, times, glue = "") => Array(times).fill(part).join(glue);
export const first = ([part]) => part;

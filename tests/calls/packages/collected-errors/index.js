export const succeed = (value) => ({ value });
export const chain = (first, next) => next(first.value);
export const run = (task) => task.value;

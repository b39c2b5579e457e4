export const echo = (step) => JSON.parse(JSON.stringify(step));

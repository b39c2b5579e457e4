export const show = (...args) => JSON.stringify(args);

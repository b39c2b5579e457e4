export const write = (value) => JSON.stringify(value);

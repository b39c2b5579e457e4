export const show = String;
export const log = (...args) => JSON.stringify(args);
export const paint = String;
export const align = String;
export const resize = (size) => size;

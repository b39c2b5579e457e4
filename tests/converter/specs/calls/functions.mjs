export const greet = (name, times = 1) => name.repeat(times);
export const total = (label, ...amounts) => label + amounts.reduce((a, b) => a + b, 0);
export const record = (...args) => JSON.stringify(args);
export const double = (value) => value * 2;
export const version = "1.2";

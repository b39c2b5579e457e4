export const Unstated = { First: 10, Second: 20 };
export const show = (...args) => args.join();

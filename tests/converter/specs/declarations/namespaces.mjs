export const quota = {
  ceiling: 5,
  onDisk: () => ({ used: 3 }),
  raise(by) {
    return this.ceiling + by;
  },
  disk: { usage: () => ({ used: 3 }) },
};
export const parse = Object.assign((text) => parseInt(text), { strict: (text) => -Number(text) });

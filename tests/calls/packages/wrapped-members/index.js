export const tags = new Proxy(
  {},
  { get: (_, name) => ({ describe: (text) => `<${name}>${text}` }) },
);

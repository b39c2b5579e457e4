globalThis.buildInfo = { stamp: () => "now" };
globalThis.trace = (text) => `[${text}]`;
globalThis.sampleWindow = { buildName: "nightly" };

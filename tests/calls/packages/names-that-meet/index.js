export const Clock = { zone: "UTC", now: () => "noon" };
export const Tree = { visit: Object.assign((name) => name, { BREAK: "break" }) };

export default class { ready: boolean }
export declare function create(): import("./export-default.js").default;

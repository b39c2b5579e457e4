export * from "./parts/lamp.js";
export { Lamp as Light } from "./parts/lamp.js";
export { default as makeSwitch } from "./parts/switch.js";
export * as wiring from "./parts/switch.js";
export declare function spare(): import("./parts/lamp.js").Lamp;

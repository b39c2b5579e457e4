import { Lamp } from "./lamp.js";
export default function make(): Lamp;
export declare const poles: number;

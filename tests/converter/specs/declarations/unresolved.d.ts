import { Missing } from "not-installed";
export declare function broken(value: Missing): Undeclared;
export declare function fine(): string;

export interface Base { a?: number }
export interface Same extends Base {}
export interface Derived extends Base { b?: number }
export declare function show(value: Derived, other: Same): string;

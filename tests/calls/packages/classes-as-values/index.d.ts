export declare class Widget { label(): string }
export declare class Button extends Widget {}
export declare function make(kind: new (...args: any[]) => Widget): string;
export declare function register(kind: typeof Widget): string;

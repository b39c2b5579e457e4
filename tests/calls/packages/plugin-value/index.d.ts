export default function shout(text: string): string;
export declare const title: string;
export declare function nameOf(plugin: (text: string) => string): string;
export declare function install(plugin: unknown): string;

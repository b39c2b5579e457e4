export interface Common { "aria-label"?: string; ModalProps?: boolean }
export interface SendOptions extends Common { tries: number; pause?: number | string }
export interface Plugin { name: string; rewrite(code: string, path: string): string }
export declare function send(url: string, options?: SendOptions): string;
export declare function install(plugin: Plugin): string;
export declare class Timer { constructor(options?: { delay?: number; label?: string }); delay: number; given: string }

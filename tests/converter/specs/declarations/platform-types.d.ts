export declare function mount(host: HTMLElement, signal?: AbortSignal): URL;
export interface Settings extends ScrollOptions { margin?: number }

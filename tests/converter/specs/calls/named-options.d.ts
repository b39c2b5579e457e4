export class Part {}
export class Panel extends Part {}
export class Dialog extends Panel {}

export interface MountOptions {
  target?: string | Panel;
  keys?: (string | { name: string })[];
  zoom?: number;
}
export class View {
  constructor();
  constructor(options: { zoom?: number; label?: string });
  zoom: number;
}
export function mount(options?: MountOptions, done?: () => void): string;
export function open(host: string | Panel, options?: { zoom?: number }): View;
export function move(options: { from?: string | Panel; to?: string | Panel; zoom?: number }): string;
export function sized(options: { max: number; ttl?: number } | { max?: number; ttl: number }): string;

export function stamp(mark: { name: string; secure?: boolean }): string;
export function stamp(name: string, options?: { secure?: boolean }): string;

export function find(pattern: string, options?: { cwd?: string; typed?: false }): string;
export function find(pattern: string, options: { cwd?: string; typed?: boolean }): string | Panel;
export function log(optionsOrSink?: { write(text: string): void } | { level?: string }): string;

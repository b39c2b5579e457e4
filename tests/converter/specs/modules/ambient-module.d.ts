declare module "ambient-module" {
  export function ping(): string;
}
declare module "ambient-module/extra" {
  export function pong(): string;
}

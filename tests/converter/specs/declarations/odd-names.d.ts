export interface $Scope { "a.b": string; "@id": string; type: string; "": number; get_x(): number; x: number; ToString(): string; "$1": string; sealed: boolean }
export interface Action { Item: string; [key: string]: string; Create(): void }
export interface ImportAttribute { Error: string; None: number }
declare function remove(to: () => void, Some: Action): $Scope;
export { remove as delete, remove as "odd-name" };
export interface Comparisons {
  "<": boolean;
  "&&"?: boolean;
}

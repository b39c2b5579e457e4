export interface Named { name: string }
export declare abstract class Shape implements Named {
  name: string;
  abstract area(): number;
  describe(): string;
}
export declare class Panel {
  constructor(id: string, options?: { border?: boolean });
  static opened: number;
  static open(id: string): Panel;
  static open(id: string, seconds: number): Panel;
  protected draw(): string;
  private cache;
  show(): string;
  get size(): number;
  set title(text: string);
}
export declare class LimitError extends RangeError { left: number }
export declare function square(): Shape;
export declare function nameOf(value: Named): string;
export declare function consume(): void;
export declare function build(type: new (...args: any[]) => Panel): Panel;

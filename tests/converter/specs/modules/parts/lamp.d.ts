export declare class Lamp { watts: number }

export type Step = { kind: "wait"; seconds: number } | { kind: "say"; text: string } | { kind: "end" };
export declare function echo(step: Step): Step;

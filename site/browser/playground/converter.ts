import type { Explained, Input, Outcome, Reply, Request } from "../../protocol.js";
import { loadData } from "../shared/data.js";

export interface Listener {
  converted: (input: Input, outcome: Outcome) => void;
  explained: (explanation: Explained | undefined) => void;
  /** The worker is gone, and the next input starts another. */
  stopped: (input: Input, reason: StopReason) => void;
}

export type StopReason = "not-loaded" | "too-slow" | "crashed";

export const timeLimitSeconds = 20;
/**
 * How long an outdated request may run before its worker is replaced. It is not replaced at once,
 * because a new worker has to parse the DOM's typings again.
 */
const graceMilliseconds = 5000;

/** Runs the worker, one request at a time. Of the requests that wait, only the latest is kept. */
export class Converter {
  private source?: Promise<string>;
  private worker?: Worker;
  private state: "absent" | "starting" | "idle" | "converting" | "explaining" = "absent";
  private wanted?: { input: Input; isUnlimited: boolean };
  private sent?: Input;
  private symbol?: string;
  private timers: number[] = [];
  private isOverdue = false;

  constructor(
    private readonly address: string,
    private readonly listener: Listener,
  ) {}

  convert(input: Input, isUnlimited = false): void {
    this.wanted = { input, isUnlimited };
    this.advance();
  }

  explain(symbol: string): void {
    this.symbol = symbol;
    this.advance();
  }

  private advance(): void {
    const { wanted, symbol } = this;
    if (!wanted) return;
    const isNew = wanted.input !== this.sent;
    if (isNew && this.isOverdue) this.discard();
    if (this.state === "absent") void this.start();
    if (this.state !== "idle") return;
    if (isNew) {
      this.sent = wanted.input;
      this.send("converting", { ask: "convert", ...wanted.input }, wanted.isUnlimited);
    } else if (symbol !== undefined) {
      this.symbol = undefined;
      this.send("explaining", { ask: "explain", symbol }, wanted.isUnlimited);
    }
  }

  private async start(): Promise<void> {
    this.state = "starting";
    try {
      // Started from a blob, so that it restarts without the network and works on a `file:` page.
      this.source ??= loadData<string>(this.address).then((code) =>
        URL.createObjectURL(new Blob([code], { type: "text/javascript" })),
      );
      this.worker = new Worker(await this.source);
    } catch {
      this.source = undefined;
      this.stop("not-loaded");
      return;
    }
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      this.receive(data);
    };
    this.worker.onerror = () => {
      this.stop("crashed");
    };
  }

  private send(state: "converting" | "explaining", request: Request, isUnlimited: boolean): void {
    this.state = state;
    this.worker?.postMessage(request);
    const onOverdue = (): void => {
      this.isOverdue = true;
      this.advance();
    };
    const onLimit = (): void => {
      this.stop("too-slow");
    };
    this.timers = [setTimeout(onOverdue, graceMilliseconds)];
    if (!isUnlimited) this.timers.push(setTimeout(onLimit, timeLimitSeconds * 1000));
  }

  private receive(reply: Reply): void {
    this.settle("idle");
    const { sent, listener } = this;
    if (reply.answer === "converted" && sent) listener.converted(sent, reply.outcome);
    if (reply.answer === "explained") listener.explained(reply.explanation);
    this.advance();
  }

  private stop(reason: StopReason): void {
    const { wanted, sent } = this;
    this.discard();
    // If the input has changed since, try the new one and report nothing.
    if (sent && wanted?.input !== sent) {
      this.advance();
      return;
    }
    this.wanted = undefined;
    if (wanted) this.listener.stopped(wanted.input, reason);
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = this.sent = undefined;
    this.settle("absent");
  }

  private settle(state: "absent" | "idle"): void {
    this.state = state;
    this.isOverdue = false;
    this.timers.forEach(clearTimeout);
  }
}

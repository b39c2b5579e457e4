import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";

interface Props {
  label: string;
  /** Tells a screen reader what is copied. */
  about?: string;
  text: () => string | Promise<string>;
  disabled?: boolean;
}

export function CopyButton({ label, about, text, disabled }: Props): VNode {
  const [result, setResult] = useState<string>();
  useEffect(() => {
    if (result === undefined) return undefined;
    const timer = setTimeout(() => {
      setResult(undefined);
    }, 2000);
    return () => {
      clearTimeout(timer);
    };
  }, [result]);
  const copy = async (): Promise<void> => {
    setResult((await copyText(await text())) ? "Copied" : "Cannot copy");
  };
  return (
    <button type="button" class="button" disabled={disabled} onClick={() => void copy()}>
      <span aria-live="polite">{result ?? label}</span>
      {about && <span class="visually-hidden"> {about}</span>}
    </button>
  );
}

async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // The Clipboard API is missing over plain HTTP, so fall back to `execCommand`.
    const put = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", put);
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", put);
    return isCopied;
  }
}

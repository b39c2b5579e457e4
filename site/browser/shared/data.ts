import type { PageData } from "../../page-data.js";

export function readPageData(): PageData {
  return JSON.parse(document.getElementById("data")?.textContent ?? "") as PageData;
}

export function appRoot(): HTMLElement {
  return document.getElementById("app") ?? document.body;
}

/** Loads a script that `addData` wrote, and returns its value. */
export function loadData<T>(address: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const script: HTMLScriptElement & { data?: T } = document.createElement("script");
    script.onload = script.onerror = () => {
      script.remove();
      if (script.data === undefined) reject(new Error(`Cannot load ${address}.`));
      else resolve(script.data);
    };
    script.src = address;
    document.head.append(script);
  });
}

import { useEffect, useState } from "preact/hooks";

/** `push` adds a history entry. An empty value is left out of the URL. */
export type ChangeQuery = (changes: Record<string, string>, step?: "push") => void;

/** A page's filters live in its address, so that a link or the back button restores them. */
export function useQuery(): [URLSearchParams, ChangeQuery] {
  const [search, setSearch] = useState(location.search);
  useEffect(() => {
    const follow = (): void => {
      setSearch(location.search);
    };
    addEventListener("popstate", follow);
    return () => {
      removeEventListener("popstate", follow);
    };
  }, []);

  const change: ChangeQuery = (changes, step) => {
    const next = new URLSearchParams(search);
    for (const [key, value] of Object.entries(changes)) {
      if (value === "") next.delete(key);
      else next.set(key, value);
    }
    const address = new URL(location.href);
    address.search = next.toString();
    setSearch(address.search);
    setAddress(address.href, step);
  };
  return [new URLSearchParams(search), change];
}

export function setAddress(address: string, step?: "push"): void {
  try {
    history[step ? "pushState" : "replaceState"](null, "", address);
  } catch {
    // Browsers limit a URL's length and how often it changes. The page works without the update.
  }
}

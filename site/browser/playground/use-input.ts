import { useEffect, useState } from "preact/hooks";
import type { Input } from "../../protocol.js";
import { setAddress } from "../shared/use-query.js";
import { examples } from "./examples.js";
import { fromFragment, linkTo, toFragment } from "./share-link.js";

export interface Draft {
  /** Undefined while a link is being read. */
  input?: Input;
  /** The page's address with this input in it, once that is worked out. */
  link?: string;
  /** The link or example that the input began as. */
  origin?: Input;
  isLinkDamaged: boolean;
  edit: (changes: Partial<Input>) => void;
  /** Replaces the input and adds a history entry, so that the back button restores the old one. */
  replace: (input: Input) => void;
}

interface State {
  origin?: Input;
  /** Absent until the first edit. */
  edited?: Input;
  isLinkDamaged?: boolean;
}

const empty: Input = { text: "", module: "" };

/** The input, kept in the page's address so that a reload loses nothing. */
export function useInput(): Draft {
  const [{ origin, edited, isLinkDamaged = false }, setState] = useState<State>({});
  const input = edited ?? origin;
  const [linked, setLinked] = useState<{ input: Input; link: string }>();

  useEffect(() => {
    const follow = (): void => {
      fromFragment(location.hash).then(
        (found) => {
          setState({ origin: found ?? examples[0] });
        },
        () => {
          setState({ origin: empty, isLinkDamaged: true });
        },
      );
    };
    follow();
    addEventListener("hashchange", follow);
    return () => {
      removeEventListener("hashchange", follow);
    };
  }, []);

  useEffect(() => {
    if (!input) return undefined;
    let isCurrent = true;
    const save = async (): Promise<void> => {
      const fragment = await toFragment(input);
      if (!isCurrent) return;
      if (edited) setAddress(fragment);
      setLinked({ input, link: linkTo(fragment) });
    };
    const timer = setTimeout(() => void save(), edited ? 300 : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [input]);

  const replace = async (next: Input): Promise<void> => {
    const fragment = await toFragment(next);
    if (edited) setAddress(await toFragment(edited));
    setAddress(fragment, "push");
    setState({ origin: next });
  };
  return {
    input,
    origin,
    link: linked?.input === input ? linked?.link : undefined,
    isLinkDamaged,
    edit: (changes) => {
      setState(({ origin, edited = origin }) => ({
        origin,
        edited: { ...empty, ...edited, ...changes },
      }));
    },
    replace: (next) => void replace(next),
  };
}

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
  isLinkDamaged: boolean;
  edit: (changes: Partial<Input>) => void;
  /** The back button returns to the input before it. */
  replace: (input: Input) => void;
}

interface State {
  input?: Input;
  /** Whether the address has yet to follow it. */
  isEdited?: boolean;
  isLinkDamaged?: boolean;
}

/** The input, kept in the page's address so that a reload loses nothing. */
export function useInput(): Draft {
  const [{ input, isEdited, isLinkDamaged = false }, setState] = useState<State>({});
  const [linked, setLinked] = useState<{ input: Input; link: string }>();

  useEffect(() => {
    const follow = (): void => {
      fromFragment(location.hash).then(
        (found) => {
          setState({ input: found ?? examples[0] });
        },
        () => {
          setState({ input: { text: "", module: "" }, isLinkDamaged: true });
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
      if (isEdited) setAddress(fragment);
      setLinked({ input, link: linkTo(fragment) });
    };
    const timer = setTimeout(() => void save(), isEdited ? 300 : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [input]);

  const replace = async (next: Input): Promise<void> => {
    const fragment = await toFragment(next);
    if (input && isEdited) setAddress(await toFragment(input));
    setAddress(fragment, "push");
    setState({ input: next });
  };
  return {
    input,
    link: linked?.input === input ? linked?.link : undefined,
    isLinkDamaged,
    edit: (changes) => {
      setState((state) => ({
        input: { text: "", module: "", ...state.input, ...changes },
        isEdited: true,
      }));
    },
    replace: (next) => void replace(next),
  };
}

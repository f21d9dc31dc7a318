import { useEffect, useEffectEvent } from "react";
import type { AnyVariables, TypedDocumentNode } from "urql";
import { client } from "./client.ts";
import { afterEarlierMessages, socket } from "./socket.ts";
import { useIsSignInNeeded } from "./state.ts";

const RESUBSCRIBE_AFTER_MS = 3000;

interface Listener<Data> {
  onEvent: (data: Data) => void;
  /** Called whenever the subscription has begun or resumed, to read what it missed. */
  onListening?: () => void;
  isPaused?: boolean;
}

/** Listens to a subscription, through reconnections and sign-ins. An event causes no render. */
export function useLive<Data, Variables extends AnyVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { onEvent, onListening, isPaused = false }: Listener<Data>,
): void {
  const isSignInNeeded = useIsSignInNeeded();
  const hear = useEffectEvent(onEvent);
  const catchUp = useEffectEvent(() => onListening?.());
  const variablesJson = JSON.stringify(variables);

  useEffect(() => {
    if (isPaused || isSignInNeeded) {
      return undefined;
    }
    let listening: { unsubscribe: () => void };
    let stopProbing: (() => void) | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;

    function probe(): void {
      stopProbing?.();
      // urql sends a subscription a moment after it is asked to, and the probe has to follow that.
      const timer = setTimeout(() => (stopProbing = afterEarlierMessages(() => catchUp())));
      stopProbing = () => clearTimeout(timer);
    }

    function listen(): void {
      const source = client.subscription(subscription, JSON.parse(variablesJson) as Variables);
      listening = source.subscribe(({ data, hasNext }) => {
        if (data) {
          hear(data);
        }
        if (!hasNext) {
          clearTimeout(retry);
          retry = setTimeout(listen, RESUBSCRIBE_AFTER_MS);
        }
      });
      probe();
    }

    listen();
    const stopWatching = socket.on("connected", (_socket, _payload, wasRetry) => {
      if (wasRetry) {
        probe();
      }
    });
    return () => {
      stopWatching();
      listening.unsubscribe();
      stopProbing?.();
      clearTimeout(retry);
    };
  }, [subscription, variablesJson, isPaused, isSignInNeeded]);
}

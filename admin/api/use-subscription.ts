import { useEffect, useEffectEvent } from "react";
import type { AnyVariables, TypedDocumentNode } from "urql";
import { client } from "./client.ts";
import { afterEarlierMessages, socket } from "./socket.ts";
import { useIsSignInNeeded } from "./state.ts";

const RESUBSCRIBE_AFTER_MS = 3000;

interface SubscriptionOptions<Data> {
  onEvent: (data: Data) => void;
  /** Called whenever the subscription has started or resumed, to fetch what it missed. */
  onSubscribed?: () => void;
  isPaused?: boolean;
}

/** Listens to a subscription, through reconnections and sign-ins. An event causes no render. */
export function useSubscription<Data, Variables extends AnyVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { onEvent, onSubscribed, isPaused = false }: SubscriptionOptions<Data>,
): void {
  const isSignInNeeded = useIsSignInNeeded();
  const handleEvent = useEffectEvent(onEvent);
  const handleSubscribed = useEffectEvent(() => onSubscribed?.());
  const variablesJson = JSON.stringify(variables);

  useEffect(() => {
    if (isPaused || isSignInNeeded) {
      return undefined;
    }
    let active: { unsubscribe: () => void };
    let cancelConfirmation: (() => void) | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;

    function confirmSubscribed(): void {
      cancelConfirmation?.();
      // urql sends a subscription on a later tick, and the confirmation must be sent after it.
      const timer = setTimeout(
        () => (cancelConfirmation = afterEarlierMessages(() => handleSubscribed())),
      );
      cancelConfirmation = () => clearTimeout(timer);
    }

    function subscribe(): void {
      const source = client.subscription(subscription, JSON.parse(variablesJson) as Variables);
      active = source.subscribe(({ data, hasNext }) => {
        if (data) {
          handleEvent(data);
        }
        if (!hasNext) {
          clearTimeout(retry);
          retry = setTimeout(subscribe, RESUBSCRIBE_AFTER_MS);
        }
      });
      confirmSubscribed();
    }

    subscribe();
    const stopWatching = socket.on("connected", (_socket, _payload, wasRetry) => {
      if (wasRetry) {
        confirmSubscribed();
      }
    });
    return () => {
      stopWatching();
      active.unsubscribe();
      cancelConfirmation?.();
      clearTimeout(retry);
    };
  }, [subscription, variablesJson, isPaused, isSignInNeeded]);
}

/** Counts each caller's open sockets. */
export interface SocketCounter {
  isFull: (callerKey: string) => boolean;
  /** Counts a socket against this caller, and no longer against its previous one. */
  assign: (socket: object, callerKey: string) => void;
  release: (socket: object) => void;
}

export function createSocketCounter(maxPerCaller: number): SocketCounter {
  const counts = new Map<string, number>();
  const callerKeys = new WeakMap<object, string>();

  function release(socket: object): void {
    const callerKey = callerKeys.get(socket);
    if (callerKey === undefined) {
      return;
    }
    callerKeys.delete(socket);
    const remaining = (counts.get(callerKey) ?? 1) - 1;
    if (remaining > 0) {
      counts.set(callerKey, remaining);
    } else {
      counts.delete(callerKey);
    }
  }

  return {
    isFull: (callerKey) => (counts.get(callerKey) ?? 0) >= maxPerCaller,
    assign(socket, callerKey) {
      release(socket);
      callerKeys.set(socket, callerKey);
      counts.set(callerKey, (counts.get(callerKey) ?? 0) + 1);
    },
    release,
  };
}

/** Counts each caller's open sockets. */
export interface SocketSlots {
  isFull: (account: string) => boolean;
  /** Counts a socket against this account, and no longer against the one that it had. */
  assign: (socket: object, account: string) => void;
  release: (socket: object) => void;
}

export function createSocketSlots(mostPerAccount: number): SocketSlots {
  const counts = new Map<string, number>();
  const accounts = new WeakMap<object, string>();

  function release(socket: object): void {
    const account = accounts.get(socket);
    if (account === undefined) {
      return;
    }
    accounts.delete(socket);
    const left = (counts.get(account) ?? 1) - 1;
    if (left > 0) {
      counts.set(account, left);
    } else {
      counts.delete(account);
    }
  }

  return {
    isFull: (account) => (counts.get(account) ?? 0) >= mostPerAccount,
    assign(socket, account) {
      release(socket);
      accounts.set(socket, account);
      counts.set(account, (counts.get(account) ?? 0) + 1);
    },
    release,
  };
}

import { useEffect, useState } from "react";

/** Debounces plain data, which it compares by content. */
export function useDebounced<Value extends object | string | null>(value: Value, ms = 250): Value {
  const [debounced, setDebounced] = useState(value);
  const json = JSON.stringify(value);
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(JSON.parse(json) as Value), ms);
    return () => clearTimeout(timer);
  }, [json, ms]);
  return debounced;
}

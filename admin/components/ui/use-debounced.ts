import { useEffect, useState } from "react";

/** Plain data as it was when it last stood still, compared by content. */
export function useDebounced<Value extends object | string | null>(value: Value, ms = 250): Value {
  const [settled, setSettled] = useState(value);
  const json = JSON.stringify(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(JSON.parse(json) as Value), ms);
    return () => clearTimeout(timer);
  }, [json, ms]);
  return settled;
}

import { type ReactNode, useState } from "react";
import { graphql, refreshAll, useSubscription } from "../../api/index.ts";
import { Button, Notice } from "../../components/ui/index.ts";

const RAISED = graphql(`
  subscription AlertRaised {
    alertRaised {
      message
    }
  }
`);

export function LiveAlert(): ReactNode {
  const [message, setMessage] = useState<string>();
  useSubscription(
    RAISED,
    {},
    {
      onEvent({ alertRaised }) {
        setMessage(alertRaised.message);
        refreshAll();
      },
    },
  );
  return (
    message && (
      <Notice tone="danger" isUrgent>
        <span>{message}</span>
        <Button onClick={() => setMessage(undefined)}>Dismiss</Button>
      </Notice>
    )
  );
}

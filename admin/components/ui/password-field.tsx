import { type ReactNode, useState } from "react";
import { Checkbox } from "./checkbox.tsx";
import { TextField, type TextFieldProps } from "./fields.tsx";

/** A field for a new password, which can be revealed because it is typed only once. */
export function NewPasswordField(props: TextFieldProps): ReactNode {
  const [isShown, setIsShown] = useState(false);
  return (
    <>
      <TextField
        type={isShown ? "text" : "password"}
        autoComplete="new-password"
        autoCapitalize="none"
        spellCheck={false}
        hint="At least 8 characters."
        required
        {...props}
      />
      <Checkbox label="Show the password" checked={isShown} onValue={setIsShown} />
    </>
  );
}

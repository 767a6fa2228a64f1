import { Field, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";

interface Props {
  readonly label: string;
  /** From 0 to 1, where it is known. */
  readonly done?: number;
}

export function Progress({ label, done }: Props): ReactElement {
  return (
    <Field hint={done ? `${label} ${Math.floor(100 * done)}%` : label}>
      <ProgressBar aria-label={label} thickness="large" value={done || undefined} />
    </Field>
  );
}

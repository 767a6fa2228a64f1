import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: "13px",
    lineHeight: "18px",
    fontVariantNumeric: "tabular-nums",
    "& tr": { borderBottom: `1px solid ${tokens.colorNeutralStroke3}` },
    "& th, & td": { padding: "5px 0 5px 8px", textAlign: "end", fontWeight: "normal" },
    "& td": { overflowWrap: "normal" },
    "& th:first-child": { paddingLeft: 0, textAlign: "start" },
    "& thead th": {
      ...typographyStyles.caption1Strong,
      color: tokens.colorNeutralForeground2,
      overflowWrap: "normal",
      verticalAlign: "bottom",
    },
  },
});

interface Props {
  readonly label: string;
  readonly headings?: readonly string[];
  /** The first cell of each names the row. */
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A short table of figures. */
export function Figures({ label, headings, rows }: Props): ReactElement {
  return (
    <table className={useStyles().table} aria-label={label}>
      {headings && (
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
      )}
      <tbody>
        {rows.map(([name, ...cells], row) => (
          <tr key={row}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

import type { ReactElement } from "react";
import { type Choice, Dropdown } from "../shell/choices";
import type { Group } from "./groups";
import { type Search, SearchField } from "./unit-table";

interface Props extends Search {
  readonly group: Group;
  readonly groups: readonly Choice<Group>[];
  readonly onGroup: (group: Group) => void;
}

/** Chooses the units of a chart that cannot show them all. A search takes the group's place. */
export function GroupPicker({ group, groups, onGroup, search, onSearch }: Props): ReactElement {
  const searching = search.trim() !== "";
  const found = searching ? [{ value: "found" as const, label: "Those found" }] : [];
  return (
    <div style={{ display: "grid", gridTemplateColumns: "minmax(0, 1fr) minmax(0, 1fr)", gap: 8 }}>
      <Dropdown<Group | "found">
        bare
        label="Units to show"
        value={searching ? "found" : group}
        choices={[...found, ...groups]}
        onChange={(value) => {
          if (value === "found") return;
          onSearch("");
          onGroup(value);
        }}
      />
      <SearchField search={search} onSearch={onSearch} />
    </div>
  );
}

import { CompoundButton, makeStyles } from "@fluentui/react-components";
import { BuildingBank24Regular } from "@fluentui/react-icons/svg/building-bank";
import { Flash24Regular } from "@fluentui/react-icons/svg/flash";
import type { ReactElement } from "react";
import type { DataPlace } from "../../report/settings";
import { addDataSheet } from "../../workbook/data";
import { Hint, Stack } from "../shell/text";
import { useServices } from "../state/services";
import type { SampleName } from "./samples";

const SAMPLES: { name: SampleName; title: string; about: string; icon: ReactElement }[] = [
  {
    name: "bank",
    title: "Bank branches",
    about: "Synthetic deposits, loans and profit",
    icon: <BuildingBank24Regular />,
  },
  {
    name: "powerPlants",
    title: "Power plants",
    about: "From Tavana et al. (2021)",
    icon: <Flash24Regular />,
  },
];

const useStyles = makeStyles({
  button: { justifyContent: "start", textAlign: "start" },
  icon: { width: "24px", height: "24px" },
});

interface Props {
  readonly onChoose: (find: () => Promise<DataPlace>) => void;
}

export function SampleButtons({ onChoose }: Props): ReactElement {
  const styles = useStyles();
  const { workbook } = useServices();
  const insert = async (name: SampleName, title: string): Promise<DataPlace> => {
    const { sampleCells } = await import("./samples");
    return addDataSheet(workbook, title, sampleCells(name));
  };
  return (
    <Stack>
      {SAMPLES.map(({ name, title, about, icon }) => (
        <CompoundButton
          key={name}
          size="small"
          className={styles.button}
          icon={{ children: icon, className: styles.icon }}
          secondaryContent={about}
          onClick={() => onChoose(() => insert(name, title))}
        >
          {title}
        </CompoundButton>
      ))}
      <Hint>A sample goes on a new sheet.</Hint>
    </Stack>
  );
}

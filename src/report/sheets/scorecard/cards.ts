import type { Pause } from "../../../core/pause";
import { cardOf } from "../../findings/card";
import { confidenceText } from "../../findings/chance-findings";
import { nameText } from "../../findings/words";
import type { Card } from "../../study/results";
import { lookOf } from "../figures";
import { widthOf } from "../page";
import { NOTE, TITLE } from "../theme";
import { inTableOrder, isLeftOut } from "../unit-rows";
import { CardForm, type Shown } from "./card-form";
import {
  addFigures,
  addKeyFigures,
  addMentors,
  type CardStudy,
  FIGURE_COLUMNS,
  type Form,
  LONGEST_MEASURE,
  type Unit,
} from "./card-tables";

export interface Cards {
  /** What the drop-down lists: every unit of the table, in its order, each under a text of its own. */
  readonly choices: string[];
  /** The one that the Scorecard sheet starts with: the first that has something to change. */
  readonly first: number;
  readonly form: Form;
}

/** With more units, the mentors' own figures would double the size of the workbook. */
const MOST_UNITS_WITH_MENTOR_FIGURES = 2500;

/** Labels that stay distinct in a cell, which cannot hold every character. */
function distinct(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label) => {
    const plain = label.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "").slice(0, 32_000);
    let choice = plain;
    for (let number = 2; taken.has(choice) || !choice; number++) choice = `${plain} (${number})`;
    taken.add(choice);
    return choice;
  });
}

export async function cardsOf(study: CardStudy, pause: Pause): Promise<Cards> {
  const places = new Map<Unit, number>(study.units.map((unit, at) => [unit, at]));
  const listed = inTableOrder<Unit>(study, study.units);
  const subjects: ({ unit: Unit; card: Card } | null)[] = [];
  for (const unit of listed) {
    await pause();
    subjects.push(isLeftOut(unit) ? null : { unit, card: cardOf(study, places.get(unit)!) });
  }
  const namesGroup = study.units.some(({ name, label }) => name !== label);
  const choices = distinct(
    listed.map((unit) =>
      !isLeftOut(unit) ? unit.label : namesGroup ? `${unit.unit} (${unit.group})` : unit.unit,
    ),
  );

  const figure = Math.max(15, ...study.data.measures.map((measure) => lookOf(measure).width));
  const form: Form = new CardForm(
    [
      widthOf(
        study.data.measures.map(({ name }) => nameText(name, LONGEST_MEASURE)),
        20,
      ),
      ...Array<number>(FIGURE_COLUMNS).fill(figure),
    ],
    subjects,
  );
  const said = (...parts: Exclude<keyof Card, "changes">[]): Shown[] =>
    form.valuesOf(({ card }) =>
      parts
        .flatMap((part) => card[part])
        .filter(Boolean)
        .join(" "),
    );
  form.paragraph(
    "Title",
    choices.map((choice) => nameText(choice)),
    { ...TITLE, vertical: "center" },
  );
  addKeyFigures(form, study);
  const standing = said("standing", "certainty");
  form.paragraph(
    "Standing",
    listed.map((unit, at) => (isLeftOut(unit) ? `${unit.note}.` : standing[at])),
  );
  await pause();
  form.heading(study.plans ? "Its figures and its plan" : "Its figures");
  addFigures(form, study);
  form.paragraph("Caveats", said("caveats"), NOTE);
  await pause();
  if (study.plans) {
    form.heading("Whom to learn from");
    form.paragraph("Mentors", said("peers"));
    if (study.units.length <= MOST_UNITS_WITH_MENTOR_FIGURES) addMentors(form, study);
  }
  await pause();
  form.heading(study.kind === "robust" ? "What carries its score" : "Its score");
  form.paragraph("Score", said("drivers", "efficiency"));
  form.rows++;
  form.text(keyTo(study), NOTE);
  const first = Math.max(
    0,
    subjects.findIndex((subject) => subject?.card.changes.length),
  );
  return { choices, first, form };
}

function keyTo(study: CardStudy): string {
  const { one, many } = study.noun;
  const simulation = study.kind === "robust" && study.simulation;
  return [
    study.kind === "robust"
      ? `The rating is how much a ${one} achieves with what it uses, judged by every ${one}'s priorities in turn.`
      : study.scoreMeaning,
    simulation
      ? `Its rank falls in the likely range at least ${confidenceText(simulation)}. A figure that is a range is shown by its middle.`
      : "",
    study.plans
      ? `Targets are a mix of what real ${many} have achieved; use them to start a conversation.`
      : "",
  ]
    .filter(Boolean)
    .join(" ");
}

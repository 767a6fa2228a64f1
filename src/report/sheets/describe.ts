import { type Pause, startPausing } from "../../core/pause";
import { type Report, rolesOf, type SheetRole } from "../layout";
import type { SheetContent } from "../sheet";
import { sheetFingerprint } from "../stored/format";
import { chancesSheet } from "./chances";
import { intervalsSheet, peersSheet, sensitivitySheet, weightsSheet } from "./details";
import { formulasSheet } from "./formulas";
import { frontPage } from "./front/front-page";
import { groupsSheet } from "./groups";
import { changesSheet, malmquistRanking } from "./malmquist";
import { methodSheet } from "./method";
import type { ReportContent } from "./page";
import { planSheet } from "./plan";
import { robustRanking, scoreRanking } from "./ranking";
import { cardsOf } from "./scorecard/cards";
import { cardDataSheet, scorecardSheet, scorecardsSheet } from "./scorecard/scorecard";
import { type ReportSheet, settingsSheet } from "./settings-sheet";
import { Snapshot } from "./snapshot";
import { targetsSheet } from "./targets";
import { yearsSheet } from "./years";

type Makers = Partial<Record<SheetRole, () => ReportContent | null>>;

async function makersOf(report: Report, pause: Pause): Promise<Makers> {
  const { study } = report;
  const common: Makers = {
    Summary: () => frontPage(report),
    Years: () => study.yearOnYear && yearsSheet(report, study.yearOnYear),
  };
  if (study.kind === "malmquist") {
    return {
      ...common,
      Ranking: () => malmquistRanking(report, study),
      Changes: () => changesSheet(report, study),
    };
  }
  const cards = await cardsOf(study, pause);
  const shared: Makers = {
    ...common,
    Scorecard: () => scorecardSheet(report, cards),
    Scorecards: () => scorecardsSheet(report, cards),
    "Card data": () => cardDataSheet(report, cards),
    Plan: () => planSheet(report, study),
    Peers: () => peersSheet(report, study),
    Targets: () => targetsSheet(report, study),
    Formulas: () => formulasSheet(report),
  };
  if (study.kind !== "robust") return { ...shared, Ranking: () => scoreRanking(report, study) };
  return {
    ...shared,
    Ranking: () => robustRanking(report, study),
    Chances: () => study.simulation && chancesSheet(report, study, study.simulation),
    Groups: () => groupsSheet(report, study),
    Method: () => methodSheet(report, study),
    Sensitivity: () => sensitivitySheet(report, study),
    Weights: () => weightsSheet(report, study),
    Intervals: () => intervalsSheet(report),
  };
}

/** A report's sheets in order, as plain data for any workbook or file to write. */
export async function describeReport(report: Report): Promise<ReportSheet[]> {
  const pause = startPausing();
  const makers = await makersOf(report, pause);
  const snapshot = report.settings.mode === "live" ? new Snapshot(report) : null;
  const nameOf = (role: SheetRole): string => report.sheets[role] ?? role;
  const contentOf = (role: SheetRole): SheetContent | null => {
    // The snapshot comes after every sheet that it takes cells from.
    if (role === "Snapshot" && snapshot) return snapshot.content();
    const content = makers[role]?.();
    return content ? (snapshot?.takeOver(content) ?? content) : null;
  };
  const others: ReportSheet[] = [];
  for (const role of rolesOf(report.settings, report.study)) {
    await pause();
    const content = contentOf(role);
    if (content) others.push({ role, name: nameOf(role), content });
  }
  const fingerprints: string[] = [];
  for (const { role, content } of others) {
    await pause();
    fingerprints.push(sheetFingerprint(role, content.cells));
  }
  const content = settingsSheet(report, others, fingerprints);
  return [...others, { role: "Settings", name: nameOf("Settings"), content }];
}

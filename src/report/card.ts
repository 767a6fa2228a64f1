import { formatCount } from "../table/limits";
import { listOf } from "../table/text";
import type { Card, RobustStudy, RobustUnit, ScoredUnit, ScoreStudy, Target } from "./results";
import { isNumber } from "./runner";
import { otherPeers } from "./standings";
import { figureText, gammaText, percentText, scoreText } from "./words";

/** Shares below this are left out of a sentence. */
const SMALLEST_SHARE = 0.005;

/** The sentences that explain one unit, by its index in `study.units`. */
export function cardOf(study: RobustStudy | ScoreStudy, index: number): Card {
  if (study.kind !== "robust") {
    const unit = study.units[index];
    const changes = changesOf(unit.targets);
    return { standing: scoreStanding(study, unit), peers: peersOf(unit, ""), changes, drivers: "" };
  }
  const unit = study.units[index];
  const where = study.fullBudget > 0 ? ` at gamma ${gammaText(study.gamma)}` : "";
  return {
    standing: robustStanding(study, unit),
    peers: peersOf(unit, where),
    changes: changesOf(unit.targets),
    drivers: driversOf(study, unit),
  };
}

function robustStanding({ units, fullBudget }: RobustStudy, unit: RobustUnit): string {
  const { name, rank, highestRank, lowestRank, breakEven } = unit;
  const place = `${name} ranks ${formatCount(rank)} of ${formatCount(units.length)}`;
  if (fullBudget === 0) {
    const verdict =
      unit.class === "E++" ? "efficient" : `inefficient, with a score of ${scoreText(unit.score)}`;
    return `${place}. It is ${verdict} (${unit.class}).`;
  }
  const range =
    highestRank === lowestRank
      ? highestRank === rank
        ? ", whatever the gamma"
        : ` on average, and ${highestRank} at each gamma`
      : `, and between ${highestRank} and ${lowestRank} depending on gamma`;
  const verdicts = {
    "E++": "fully efficient (E++): no mix of the others beats it even in its worst case",
    "E+": `efficient (E+) ${breakEven ? `up to gamma ${Math.floor(breakEven * 1000 + 1e-6) / 1000}` : "only in its best case"}, but scores ${scoreText(unit.lower)} in its worst case`,
    "E-": `inefficient (E-): it scores ${scoreText(unit.upper)} even in its best case, where 1 is efficient`,
  };
  return `${place}${range}. It is ${verdicts[unit.class]}.`;
}

function scoreStanding(
  { units, scoreName }: ScoreStudy,
  { name, score, rank }: ScoredUnit,
): string {
  const value = isNumber(score) ? scoreText(score) : score.note;
  const place = isNumber(rank)
    ? `ranks ${formatCount(rank)} of ${formatCount(units.length)}`
    : "has no rank";
  return `${name} ${place}. ${scoreName}: ${value}.`;
}

function peersOf(unit: RobustUnit | ScoredUnit, where: string): string {
  if (unit.peers.length === 0) return "";
  const [first] = unit.peers;
  if (!isNumber(first.lambda)) return `Peers${where}: ${first.name.replace(/^None/, "none")}.`;
  const others = otherPeers(unit);
  if (others.length === 0) return `No mix of other units beats it${where}, so it is its own peer.`;
  const parts = others.map(
    ({ name, lambda }) => `${figureText(Number(lambda.toPrecision(2)))} × ${name}`,
  );
  return `It is compared${where} with ${others.length > 1 ? "a mix of " : ""}${listOf(parts)}.`;
}

function changesOf(targets: Target[]): string[] {
  const notes = targets.map(({ target }) => (isNumber(target) ? null : target.note));
  if (notes[0] && notes.every((note) => note === notes[0])) {
    return [`Targets: ${notes[0].replace(/^None/, "none")}.`];
  }
  return targets.flatMap(({ measure, actual, target, change }) => {
    if (!isNumber(target)) return [`${measure}: ${target.note}.`];
    if (!isNumber(actual) || !isNumber(change) || change === 0) return [];
    // A percentage of nothing, or of a loss, would mislead.
    const share = actual > 0 ? ` (${percentText(change / actual)})` : "";
    return [
      `${change < 0 ? "Cut" : "Raise"} ${measure} by ${figureText(Math.abs(change))}${share}, ` +
        `from ${figureText(actual)} to ${figureText(target)}.`,
    ];
  });
}

function driversOf({ data, translations }: RobustStudy, { shares }: RobustUnit): string {
  const side = (isInput: boolean): string => {
    const parts = data.measures.flatMap(({ name, role }, at) => {
      const share = shares[at];
      const asInput = role === "input" || (role === "undesirable" && translations.length === 0);
      if (asInput !== isInput || !isNumber(share) || share < SMALLEST_SHARE) return [];
      return [{ name: role === "undesirable" && !isInput ? `low ${name}` : name, share }];
    });
    parts.sort((a, b) => b.share - a.share);
    return listOf(parts.map(({ name, share }) => `${name} (${percentText(share)})`));
  };
  const [results, resources] = [side(false), side(true)];
  return results ? `Its score rests on ${results}, set against ${resources}.` : "";
}

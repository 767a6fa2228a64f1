import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { SheetContent } from "../../report/sheet";
import { chartXml, drawingXml, RELATIONSHIPS, XML_HEAD } from "./write-chart";

const TYPES = "application/vnd.openxmlformats-officedocument";

function relationships(kind: string, targets: string[]): string {
  const items = targets.map(
    (target, at) =>
      `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${target}"/>`,
  );
  return `${XML_HEAD}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${items.join("")}</Relationships>`;
}

/** Adds native charts, which exceljs cannot write, to a file that it has made of these sheets. */
export function withCharts(
  file: Uint8Array,
  sheets: readonly { name: string; content: SheetContent }[],
): Uint8Array {
  if (sheets.every(({ content }) => !content.charts?.length)) return file;
  const parts = unzipSync(file);
  const append = (path: string, closing: string, xml: string): void => {
    const text = strFromU8(parts[path]);
    const end = text.lastIndexOf(closing);
    parts[path] = strToU8(text.slice(0, end) + xml + text.slice(end));
  };
  const add = (path: string, xml: string, type?: string): void => {
    parts[path] = strToU8(xml);
    if (!type) return;
    append(
      "[Content_Types].xml",
      "</Types>",
      `<Override PartName="/${path}" ContentType="${TYPES}.${type}+xml"/>`,
    );
  };
  let count = 0;
  sheets.forEach(({ name, content: { charts = [], cells } }, at) => {
    if (charts.length === 0) return;
    const files = charts.map((chart) => {
      const path = `charts/chart${++count}.xml`;
      add(`xl/${path}`, chartXml(chart, { name, cells }), "drawingml.chart");
      return `../${path}`;
    });
    const [sheet, drawing] = [`sheet${at + 1}.xml`, `drawing${at + 1}.xml`];
    add(`xl/drawings/${drawing}`, drawingXml(charts), "drawing");
    add(`xl/drawings/_rels/${drawing}.rels`, relationships("chart", files));
    add(`xl/worksheets/_rels/${sheet}.rels`, relationships("drawing", [`../drawings/${drawing}`]));
    append(`xl/worksheets/${sheet}`, "</worksheet>", '<drawing r:id="rId1"/>');
  });
  const files = Object.entries(parts).filter(([path]) => !path.endsWith("/"));
  return zipSync(Object.fromEntries(files), { level: 4 });
}

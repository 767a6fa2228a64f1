import type { Style } from "../../report/sheet";
import type { XlsxSheet } from "../../workbook/file/read/xlsx";
import type { Attributes } from "../../workbook/file/read/xml";

const ALIGNMENTS = ["left", "center", "right"] as const;
const VERTICALS = ["top", "center"] as const;

/** A colour that names a theme's slot is left out. */
function colourOf({ rgb }: Attributes): string | undefined {
  return /^([\dA-F]{2}){3,4}$/i.test(rgb ?? "") ? `#${rgb!.slice(-6)}` : undefined;
}

function isLight(colour: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return 0.3 * red + 0.6 * green + 0.1 * blue > 128;
}

/** With one of its two colours left out, a cell could be white on white. */
function readable(style: Style): Style {
  const { colour, fill } = style;
  if (colour && !fill && isLight(colour)) return { ...style, colour: undefined };
  if (!colour && fill && !isLight(fill)) return { ...style, colour: "#FFFFFF" };
  return style;
}

/** Each cell style of a sheet's workbook, as far as a `Style` can say it. */
export function readStyles(sheet: XlsxSheet): Style[] {
  const lists = { fonts: [] as Style[], fills: [] as Style[], cellXfs: [] as Style[] };
  let section = "";
  sheet.scanStyles({
    open(name, attributes) {
      if (Object.hasOwn(lists, name)) section = name;
      if (!section) return;
      const list = lists[section as keyof typeof lists];
      const set = (style: Style): unknown => Object.assign(list.at(-1) ?? {}, style);
      const isOn = !/^(0|false)$/.test(attributes.val ?? "");
      if (name === "font" || name === "fill") list.push({});
      else if (name === "b") set({ bold: isOn });
      else if (name === "i") set({ italic: isOn });
      else if (name === "sz") set({ size: Number(attributes.val) || undefined });
      else if (name === "color" && section === "fonts") set({ colour: colourOf(attributes) });
      else if (name === "fgColor") set({ fill: colourOf(attributes) });
      else if (name === "xf") {
        const font = lists.fonts[Number(attributes.fontId)];
        const fill = lists.fills[Number(attributes.fillId)];
        list.push(readable({ ...font, ...fill, format: sheet.formats[list.length] || undefined }));
      } else if (name === "alignment") {
        set({
          align: ALIGNMENTS.find((each) => each === attributes.horizontal),
          vertical: VERTICALS.find((each) => each === attributes.vertical),
          wrap: /^(1|true)$/.test(attributes.wrapText ?? ""),
        });
      }
    },
    close(name) {
      if (name === section) section = "";
    },
  });
  return lists.cellXfs;
}

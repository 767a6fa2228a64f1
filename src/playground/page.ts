/** The page's own elements, around the grid and the pane. */
export const page = {
  open: element<HTMLButtonElement>("#open"),
  download: element<HTMLButtonElement>("#download"),
  chooser: element<HTMLInputElement>("#chooser"),
  file: element("#file"),
  grid: element("#grid"),
  pane: element("#pane"),
};

function element<T extends HTMLElement = HTMLElement>(selector: string): T {
  return document.querySelector<T>(selector)!;
}

function showMessage(box: string, text: string | null): void {
  const paragraph = element(`${box} p`);
  element(box).hidden = text === null;
  // A screen reader would read out the same text again each time that it was set.
  if (paragraph.textContent !== (text ?? "")) paragraph.textContent = text;
}

export function showNotice(text: string | null, kind: "plain" | "bad" = "plain"): void {
  element("#notice").classList.toggle("bad", kind === "bad");
  showMessage("#notice", text);
}

export function showFailure(text: string | null): void {
  showMessage("#failure", text);
}

/** `null` once the work is over. */
export function showProgress(done: number | null): void {
  element("#busy").hidden = done === null;
  element<HTMLProgressElement>("#busy progress").value = done ?? 0;
}

/** Holds input back from the grid until `work` is done. An inert grid would lose its editor. */
export async function withoutEdits<T>(work: Promise<T>): Promise<T> {
  const done = new AbortController();
  const swallow = (event: Event): void => {
    if (!page.grid.contains(event.target as Node)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  for (const type of ["keydown", "beforeinput", "paste", "pointerdown", "click"]) {
    addEventListener(type, swallow, { capture: true, signal: done.signal });
  }
  return work.finally(() => done.abort());
}

element("#notice button").addEventListener("click", () => showNotice(null));

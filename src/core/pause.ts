/** After working for this long, we let a page attend to other things. */
const TURN_MS = 30;

/** Gives the page a turn if one is due. Long work calls it between its steps. */
export type Pause = () => Promise<void>;

export function startPausing(): Pause {
  let turnStart = performance.now();
  return async () => {
    if (performance.now() - turnStart < TURN_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    turnStart = performance.now();
  };
}

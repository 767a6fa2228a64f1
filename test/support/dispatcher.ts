import type { Browser } from "playwright-core";
import type { Site } from "./browser";
import { ExcelHost } from "./excel-host";

/** What Office.js hands back to Excel for a call. `value` is the message of a failed one. */
export interface Answer {
  readonly id: number;
  readonly value;
  readonly failed?: boolean;
  readonly errorCode?: number;
}

export const VALUE_ERROR = 7;

/** Excel's side of Microsoft's custom-function dispatcher, as it exists in the page. */
export interface Dispatcher {
  /** Calls a formula, with the flags that functions.json asks for. Returns the call's id. */
  call(name: string, args: unknown[], addresses?: string[], dataTypes?: boolean): number;
  cancel(id: number): void;
  /** When the formula has finished. Office.js may hold its answer back for half a second more. */
  settled(id: number): Promise<void>;
  answer(id: number): Promise<Answer>;
  /** Lets go of a call whose answer nobody will ask for. */
  forget(id: number): void;
}

declare global {
  const dispatcher: Dispatcher;
}

// This runs in the page, as text, so that no compiler adds helpers that the page lacks.
const INSTALL = `(async () => {
  const metadata = await (await fetch("functions.json")).json();
  const calls = new Map();
  let lastId = 0;
  const pending = () => {
    let resolve;
    return Object.assign(new Promise((done) => (resolve = done)), { resolve });
  };
  const send = (messageType, message) => excelHostSend({ messageCategory: 1, messageType, message });

  for (const [name, formula] of Object.entries(CustomFunctionMappings)) {
    CustomFunctionMappings[name] = (...args) => {
      const result = formula(...args);
      const { resolve } = calls.get(lastId).settled;
      result.then(() => resolve(), () => resolve());
      return result;
    };
  }

  const execute = excelHostExecute;
  window.excelHostExecute = async (body) => {
    const action = JSON.parse(body).Actions.find(({ Name }) => Name === "SetInvocationResults");
    if (!action) return execute(body);
    for (const each of action.ArgumentInfo.Arguments[0]) calls.get(each.id)?.answer.resolve(each);
    return JSON.stringify({ Results: [] });
  };

  window.dispatcher = {
    call(name, args, addresses = [], dataTypes = false) {
      const { options, parameters } = metadata.functions.find(({ id }) => id === name);
      const flags =
        (options.cancelable ? 1 : 0) +
        (dataTypes ? 8 : metadata.allowErrorForDataTypeAny ? 4 : 0);
      const values = parameters.map((_, at) =>
        args[at] == null ? null : Array.isArray(args[at]) ? args[at] : [[args[at]]],
      );
      const places = options.requiresParameterAddresses
        ? parameters.map((_, at) => addresses[at] ?? "")
        : null;
      calls.set(++lastId, { settled: pending(), answer: pending() });
      send(1000, [lastId, name, values, null, flags, places]);
      return lastId;
    },
    cancel: (id) => send(1001, { invocationId: id }),
    settled: (id) => calls.get(id).settled,
    answer: (id) => calls.get(id).answer.finally(() => calls.delete(id)),
    forget: (id) => void calls.delete(id),
  };
})()`;

/** Loads the built add-in's page on Microsoft's library, ready for calls to its formulas. */
export async function openAddIn(browser: Browser, site: Site) {
  const page = await browser.newPage();
  const host = new ExcelHost();
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await host.attach(page);
  await page.goto(`${site.url}taskpane.html`);
  await page.evaluate(INSTALL);
  const start = (...call: Parameters<Dispatcher["call"]>) =>
    page.evaluate(
      (text) => dispatcher.call(...(JSON.parse(text) as typeof call)),
      JSON.stringify(call),
    );
  const answer = (id: number) => page.evaluate((each) => dispatcher.answer(each), id);
  const run = async (...call: Parameters<Dispatcher["call"]>) => answer(await start(...call));
  return { page, host, errors, start, answer, run };
}

export type AddIn = Awaited<ReturnType<typeof openAddIn>>;

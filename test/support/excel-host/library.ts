import { readFileSync } from "node:fs";

const LIBRARY = require.resolve("@microsoft/office-js/dist/excel-web-16.00.js");

/** The requirement sets of Excel 2021, the oldest Excel that the add-in supports. */
const BEFORE = `
  window.CustomFunctionMappings = {};
  window.CustomFunctions = { associate: (id, run) => { CustomFunctionMappings[id] = run; } };
  window.Office = window.excelHostOffice = {
    HostType: { Excel: "Excel" },
    addin: { onVisibilityModeChanged: async (tell) => ((window.excelHostShow = tell), () => {}) },
    actions: { associate() {} },
    context: {
      displayLanguage: "en-GB",
      requirements: {
        isSetSupported(name, version = "1.1") {
          const newest = { ExcelApi: 14, SharedRuntime: 1, CustomFunctionsRuntime: 3 }[name] ?? 0;
          return Number(String(version).split(".")[1] ?? 0) <= newest && newest > 0;
        },
      },
    },
    // The library's own call would start custom functions without a host; the bridge does that.
    onReady(callback) {
      const info = { host: "Excel", platform: "OfficeOnline" };
      if (!String(callback).includes("__delay__")) callback?.(info);
      return Promise.resolve(info);
    },
  };`;

const AFTER = `
  // Loading the library has replaced Office.
  window.Office = Object.create(Office, Object.getOwnPropertyDescriptors(excelHostOffice));
  OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
  OfficeExtension.SessionBase._overrideSession = {
    _resolveRequestUrlAndHeaderInfo: () => Promise.resolve(null),
    _createRequestExecutorOrNull: () => ({
      executeAsync: async (custom, flags, request) => ({
        ErrorCode: "",
        Headers: {},
        Body: JSON.parse(await excelHostExecute(JSON.stringify(request.Body))),
      }),
    }),
  };
  {
    const bridge = { sendMessageToHost() {} };
    OfficeExtension.HostBridge.init(bridge);
    window.excelHostSend = (entry) => {
      const message = { entries: [entry] };
      if (entry.messageCategory === 1) bridge.onMessageFromHost(JSON.stringify({ type: 3, message }));
      else OfficeExtension._testTriggerRichApiMessageEvent(message);
    };
  }`;

/** What stands in for office.js: Microsoft's Excel library, wired to `excelHostExecute`. */
export function officeScript(): string {
  return [BEFORE, readFileSync(LIBRARY, "utf8"), AFTER].join("\n;");
}

// The shared runtime's one page. The pane is imported lazily, so formulas never wait for it.
import * as formulas from "./functions";

for (const [name, formula] of Object.entries(formulas)) {
  CustomFunctions.associate(name.toUpperCase(), formula);
}

void import(/* webpackChunkName: "pane" */ "../taskpane/office").then(({ startPane }) =>
  startPane(),
);

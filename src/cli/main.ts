import { Command } from "commander";
import packageJson from "../../package.json";
import { addFormulaCommands } from "./commands/formulas";
import { addManifestCommand } from "./commands/manifest";
import { addReportCommand } from "./commands/report";
import { addServeCommand } from "./commands/serve";
import { reportFailure, watchOutput } from "./failure";

// A command's file is read on every start, so it imports anything heavy inside its action.
const COMMANDS: ((program: Command) => void)[] = [
  addFormulaCommands,
  addReportCommand,
  addServeCommand,
  addManifestCommand,
];

const program = new Command("robust-dea")
  .description("Rank units, such as a bank's branches, by efficiency when figures are uncertain.")
  .version(packageJson.version)
  .showHelpAfterError("Add --help to see how to use it.")
  .exitOverride();
for (const addCommand of COMMANDS) addCommand(program);

watchOutput();
program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
});

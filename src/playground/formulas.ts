import { BooleanNumber } from "@univerjs/core";
import {
  AsyncObject,
  BaseFunction,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  type BaseValueObject,
  type IFunctionInfo,
} from "@univerjs/engine-formula";
import type { Analyse, FormulaName } from "../analysis/types";
import { evaluate } from "../functions/boundary";
import { reasonOf } from "../runtime/protocol";
import type { Grid } from "../workbook/grid/grid";
import type { Calls } from "./calls";
import type { Failures } from "./failures";
import { argumentOf, arrayOf, errorOf, type Operand } from "./values";

/** The part of Excel's functions.json that describes one formula. */
export interface FormulaHelp {
  readonly id: string;
  readonly description: string;
  readonly parameters: { name: string; description: string; optional?: boolean }[];
}

export interface FormulaServices {
  readonly analyse: Analyse;
  readonly calls: Calls;
  readonly failures: Failures;
}

class DeaFunction extends BaseFunction {
  override needsReferenceObject = true;

  constructor(
    private readonly help: FormulaHelp,
    private readonly services: FormulaServices,
  ) {
    super(`DEA.${help.id}`);
  }

  override isAsync(): boolean {
    return true;
  }

  override calculate(...operands: Operand[]): AsyncObject {
    return new AsyncObject(this.resultOf(operands));
  }

  private async resultOf(operands: Operand[]): Promise<BaseValueObject> {
    const { analyse, calls, failures } = this.services;
    const place = { sheetId: this.subUnitId ?? "", row: this.row, column: this.column };
    const passedOn = operands.map(errorOf).find(Boolean);
    if (passedOn) return passedOn;
    try {
      this.checkCount(operands.length);
      const name = this.help.id.toLowerCase() as FormulaName;
      const args = operands.map(argumentOf);
      const values = args.map(({ value }) => value);
      const addresses = args.map(({ address }) => address);
      const cells = await calls.run((control) =>
        evaluate(analyse, name, values, { addresses, ...control }),
      );
      failures.set(place, null);
      return cells ? arrayOf(cells) : ErrorValueObject.create(ErrorType.NA);
    } catch (error) {
      failures.set(place, reasonOf(error));
      return ErrorValueObject.create(ErrorType.VALUE);
    }
  }

  /** Excel refuses such a formula as it is typed; Univer leaves that to the function. */
  private checkCount(count: number): void {
    const { parameters } = this.help;
    if (count <= parameters.length) return;
    const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
    throw new Error(`Too many arguments. Write ${this.name}(${names.join(", ")}).`);
  }
}

function descriptionOf({ id, description, parameters }: FormulaHelp): IFunctionInfo {
  return {
    functionName: `DEA.${id}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description: detail, optional }) => ({
      name,
      detail,
      example: name,
      require: optional ? BooleanNumber.FALSE : BooleanNumber.TRUE,
      repeat: BooleanNumber.FALSE,
    })),
  };
}

/** Gives the grid every formula that the add-in gives Excel, with the same help. */
export function registerFormulas(
  { injector }: Grid,
  formulas: FormulaHelp[],
  services: FormulaServices,
): void {
  const executors = formulas.map((help) => new DeaFunction(help, services));
  injector.get(IFunctionService).registerExecutors(...executors);
  injector.get(IDescriptionService).registerDescriptions(formulas.map(descriptionOf));
}

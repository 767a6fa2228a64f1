/* eslint-disable @typescript-eslint/no-explicit-any -- the protocol is untyped JSON */
import { ExcelError } from "./book";
import type { HostObject } from "./objects";

const [INSTANTIATE, LOAD, METHOD, SET, TRACE] = [1, 2, 3, 4, 5];
const [ROOT, NEW_OBJECT, METHOD_PATH, PROPERTY, INDEXER, REFERENCE, NULL_OBJECT] = [
  1, 2, 3, 4, 5, 6, 7,
];

export interface Session {
  readonly root: HostObject;
  /** Ranges that the library has asked to keep between requests. */
  readonly references: Map<string, HostObject>;
  /** What `new` gives, by type name. */
  create(name: string): HostObject;
  /** Called for anything that the stand-in does not know. */
  unknown(message: string): void;
}

let referenceCount = 0;

/** Carries out one request as Excel does: in order, up to the first failure, with no undoing. */
export function carryOut(body: any, session: Session) {
  const objects = new Map<number, HostObject | null>();
  const member = (object: HostObject, name: string, how: "get" | "set" | "call") => {
    const found = Object.getOwnPropertyDescriptor(object, name);
    const can =
      how === "set"
        ? found?.set
        : how === "call"
          ? found?.value?.call
          : found?.get || (found && "value" in found);
    if (!can) throw new Error(`The stand-in Excel cannot ${how} ${name}.`);
    return how === "set" ? undefined : object[name];
  };
  const argumentsOf = (info: any) =>
    (info?.Arguments ?? []).map((value: unknown, at: number) => {
      const id = info.ReferencedObjectPathIds?.[at];
      return id ? resolve(id) : (value ?? undefined);
    });
  const call = (object: HostObject, name: string, info: any) => {
    const args = argumentsOf(info);
    if (name === "_RemoveReference") return void session.references.delete(args[0]);
    if (name !== "_KeepReference") return member(object, name, "call")(...args);
    object._ReferenceId ??= `r${++referenceCount}`;
    return void session.references.set(object._ReferenceId, object);
  };
  const build = (path: any) => {
    const type = path.ObjectPathType;
    if (type === ROOT) return session.root;
    if (type === NEW_OBJECT) return session.create(path.Name);
    if (type === NULL_OBJECT) return null;
    if (type === REFERENCE) return session.references.get(path.Name);
    const parent = resolve(path.ParentObjectPathId);
    if (parent === null) return null;
    if (type === PROPERTY) return member(parent, path.Name, "get");
    if (type === INDEXER) return call(parent, "GetItem", path.ArgumentInfo);
    if (type === METHOD_PATH) return call(parent, path.Name, path.ArgumentInfo);
    throw new Error(`The stand-in Excel does not know paths of type ${type}.`);
  };
  const resolve = (id: number): HostObject | null => {
    if (!objects.has(id)) objects.set(id, build(body.ObjectPaths[id]));
    return objects.get(id) ?? null;
  };
  const identity = ({ Id, _ReferenceId }: HostObject) => ({ Id, _ReferenceId });
  const load = (object: HostObject, select: string[] = []): HostObject => {
    if (select.length === 0) throw new Error("The stand-in Excel loads only named properties.");
    if (object.items) return { _Items: object.items().map((item: any) => load(item, select)) };
    const names = select.map((name) => name[0].toUpperCase() + name.slice(1));
    const values = names.map((name) => [name, member(object, name, "get")]);
    return { ...identity(object), ...Object.fromEntries(values) };
  };
  const act = (action: any) => {
    const object = resolve(action.ObjectPathId);
    if (object === null) return null;
    if (action.ActionType === INSTANTIATE) return identity(object);
    if (action.ActionType === LOAD) return load(object, action.QueryInfo.Select);
    if (action.ActionType === METHOD) return call(object, action.Name, action.ArgumentInfo);
    if (action.ActionType !== SET) throw new Error(`Unknown action type ${action.ActionType}.`);
    member(object, action.Name, "set");
    return void (object[action.Name] = action.ArgumentInfo.Arguments[0]);
  };

  const Results: unknown[] = [];
  const TraceIds: number[] = [];
  for (const [ActionIndex, action] of body.Actions.entries()) {
    try {
      if (action.ActionType === TRACE) {
        TraceIds.push(action.Id);
        Results.push({ ActionId: action.Id, Value: null });
      } else {
        const Value = act(action);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      }
    } catch (error: any) {
      if (!(error instanceof ExcelError)) session.unknown(error.message);
      const failure = { Code: error.code ?? "ApiNotFound", Message: error.message, ActionIndex };
      return { Error: failure, ProcessedResults: { Results }, TraceIds };
    }
  }
  return { Results, TraceIds };
}

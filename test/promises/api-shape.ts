/** The public types as plain data, so that a release's can be stored and today's held against them. */
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";

/** `types` lists each distinct type once, and refers to others by index. `names` gives the type of each public name. */
export function apiShape(library, calls) {
  // What a replacement of each call must return is a type that programs give, and no export spells it out.
  const entry = path.join(fs.mkdtempSync(path.join(os.tmpdir(), "calcset-api-")), "entry.ts");
  const from = JSON.stringify(path.resolve(library));
  const replacement = (call) =>
    `export type replacing_${call.replace(".", "_")} = ReturnType<Parameters<typeof replacing<"${call}">>[1]>;`;
  const lines = [`export * from ${from};`, `import { replacing } from ${from};`, ...calls.map(replacement)];
  fs.writeFileSync(entry, lines.join("\n"));
  const program = ts.createProgram([entry], {
    strict: true,
    types: [],
    skipLibCheck: true,
    module: ts.ModuleKind.Node20,
    target: ts.ScriptTarget.ES2022,
  });
  const checker = program.getTypeChecker();
  const typeOf = (symbol) => checker.getTypeOfSymbol(symbol);
  const text = (type) =>
    checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias);
  const [types, indexes] = [[], new Map()];

  const signature = (call) => ({
    takes: call.parameters.map((each) => {
      const { questionToken, initializer, dotDotDotToken } = each.valueDeclaration ?? {};
      return [index(typeOf(each)), Number(Boolean(questionToken ?? initializer ?? dotDotDotToken))];
    }),
    gives: index(call.getReturnType()),
  });

  function shape(type) {
    if (type.symbol?.name === "Quantity") return { is: checker.typeToString(type), quantity: true };
    if (type.isUnion()) return { anyOf: type.types.map(index) };
    if (checker.isTupleType(type))
      return { tuple: checker.getTypeArguments(type).map(index), readonly: type.target.readonly };
    if (checker.isArrayLikeType(type) && type.getNumberIndexType())
      return { list: index(type.getNumberIndexType()), readonly: type.symbol?.name === "ReadonlyArray" };
    const parts = type.isIntersection() ? type.types : [type];
    const builtIn = type.symbol?.declarations?.every((each) =>
      program.isSourceFileDefaultLibrary(each.getSourceFile()),
    );
    const generic = checker.isGenericMappedType?.(type);
    if (type.flags & ts.TypeFlags.Conditional) return { is: "a conditional type" };
    if (
      !parts.every((part) => part.flags & ts.TypeFlags.Object) ||
      generic ||
      (builtIn && !type.aliasSymbol && type.symbol.name !== "ErrorOptions" && !type.symbol.name.startsWith("__"))
    )
      return { is: text(type), ...(type.isLiteral() && { of: typeof type.value }) };
    const calls = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    if (calls.length) return { calls: calls.map(signature) };
    const fields = type
      .getProperties()
      .map((each) => [each.name, [index(typeOf(each)), Number(Boolean(each.flags & ts.SymbolFlags.Optional))]]);
    const others = type.getStringIndexType();
    return { fields: Object.fromEntries(fields), ...(others && { others: index(others) }) };
  }

  function index(type) {
    if (!indexes.has(type)) {
      indexes.set(type, types.push(null) - 1);
      types[indexes.get(type)] = shape(type);
    }
    return indexes.get(type);
  }

  const names = {};
  for (const each of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))) {
    const symbol = each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each;
    if (symbol.flags & ts.SymbolFlags.Value && each.name !== "Quantity") names[each.name] = index(typeOf(symbol));
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    names[`type ${each.name}`] = index(declared);
    if (each.name === "Quantity")
      for (const member of declared.getProperties()) names[`Quantity.${member.name}`] = index(typeOf(member));
  }
  return { names, types };
}

/** Programs name these types, and never build a value of them. */
const RECEIVED = ["type DesignBasis", "type ComparedDesign", "type CalcError", "type UnitError", "type Quantity"];

/**
 * What a program written against `old` would trip on in `now`. A type that is `"given"` by the program may only widen,
 * one that is `"received"` may only gain fields, and neither may lose one.
 */
export function breaks(old, now) {
  const settled = new Map();

  function compare(a, b, way) {
    const key = `${a} ${b} ${way}`;
    // A type that refers to itself is taken as sound while it is being compared.
    if (!settled.has(key)) settled.set(key, []).set(key, differences(a, b, way));
    return settled.get(key);
  }

  const within = (place, found) => found.map((each) => place + each);
  const fewest = (trials) => trials.reduce((best, each) => (each.length < best.length ? each : best));

  function signatures(was, is, way) {
    const other = way === "given" ? "received" : "given";
    return [
      ...was.takes.flatMap(([type, optional], at) => {
        if (!is.takes[at]) return [`(argument ${at + 1}) is removed`];
        if (optional && !is.takes[at][1]) return [`(argument ${at + 1}) is now required`];
        return within(`(argument ${at + 1})`, compare(type, is.takes[at][0], other));
      }),
      ...(way === "received" && is.takes.slice(was.takes.length).some(([, optional]) => !optional)
        ? [" needs another argument"]
        : []),
      ...within("(result)", compare(was.gives, is.gives, way)),
    ];
  }

  function fields(was, is, way) {
    const kept = Object.entries(was.fields).flatMap(([name, [type, optional]]) => {
      if (!Object.hasOwn(is.fields, name)) return [`.${name} is removed`];
      const [later, stillOptional] = is.fields[name];
      if (way === "given" && optional && !stillOptional) return [`.${name} is now required`];
      return within(`.${name}`, compare(type, later, way));
    });
    const added = Object.entries(is.fields).filter(
      ([name, [, optional]]) => !optional && !Object.hasOwn(was.fields, name),
    );
    const others =
      was.others === undefined
        ? []
        : is.others === undefined
          ? ["[key] is removed"]
          : compare(was.others, is.others, way);
    return [...kept, ...(way === "given" ? added.map(([name]) => `.${name} is new and required`) : []), ...others];
  }

  function differences(a, b, way) {
    const [was, is] = [old.types[a], now.types[b]];
    if (was.anyOf || is.anyOf) {
      const [before, after] = [was.anyOf ?? [a], is.anyOf ?? [b]];
      const kept = before.flatMap((x) => fewest(after.map((y) => compare(x, y, way))));
      if (way === "given") return kept;
      // A result that is one of several words or kinds of entry may gain another.
      const grows = (y) => before.length > 1 && (now.types[y].of === "string" || now.types[y].fields?.kind);
      return [...kept, ...after.flatMap((y) => (grows(y) ? [] : fewest(before.map((x) => compare(x, y, way)))))];
    }
    const [narrow, wide] = way === "given" ? [was, is] : [is, was];
    if (narrow.readonly && wide.readonly === false) return [" differs in being read-only"];
    if (was.list !== undefined && is.list !== undefined) return within("[]", compare(was.list, is.list, way));
    if (was.tuple && was.tuple.length === is.tuple?.length)
      return was.tuple.flatMap((type, at) => within(`[${at}]`, compare(type, is.tuple[at], way)));
    if (was.calls && is.calls)
      return was.calls.flatMap((call) => fewest(is.calls.map((each) => signatures(call, each, way))));
    if (was.fields && is.fields) return fields(was, is, way);
    if (was.is !== undefined && (was.is === is.is || (narrow.of && narrow.of === wide.is))) return [];
    const kind = (type) => type.is ?? Object.keys(type)[0];
    return [` was ${kind(was)}, and is ${kind(is)}`];
  }

  const found = Object.entries(old.names).flatMap(([name, type]) => {
    if (!(name in now.names)) return [`${name} is removed`];
    const given = name.startsWith("type ") && !RECEIVED.includes(name);
    return within(name, compare(type, now.names[name], given ? "given" : "received"));
  });
  return [...new Set(found)];
}

/** What an override may rely on: a provision's kind, and the names and units that its formula or value takes. */
export function provisionShapes(provisions) {
  const shape = ({ kind, inputs, result, empirical, value }) => ({
    kind,
    ...(inputs && { inputs, unit: Object.values(result)[0], empirical: Boolean(empirical) }),
    ...(kind === "constant" && { unit: value.unit ?? "1" }),
  });
  return Object.fromEntries(provisions.map((each) => [each.id, shape(each)]));
}

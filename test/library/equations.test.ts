import { expect, test } from "vitest";
import { CalcError, UnitError, capture, designBasis, equation, kcf, ksi, pcf, psi, quantity } from "../../src";
import { evaluate } from "../../src/calc/formula";
import { parseFormula } from "../../src/calc/formula-parser";
import { registeredProvisions } from "../../src/calc/provision";
import { parseUnit } from "../../src/units/unit-text";

/** Every value that a formula could give, whichever way its conditions fall. */
const branches = (node) => (node.kind === "branch" ? [...branches(node.yes), ...branches(node.no)] : [node]);

test("every formula parses, and each branch of those that are not empirical has its result's dimension", () => {
  const wrong = registeredProvisions().flatMap(({ id, kind, formula, inputs, result, empirical }) => {
    const parsed = kind === "equation" && parseFormula(formula).tree;
    if (!parsed || empirical) return [];
    const scope = Object.fromEntries(
      Object.entries(inputs).map(([name, unit], index) => [name, quantity(0.3 + index / 37, unit)]),
    );
    return branches(parsed).flatMap((branch) => {
      try {
        const value = evaluate(branch, scope);
        return value === 0 || parseUnit(value.unit ?? "").key === parseUnit(Object.values(result)[0]).key ? [] : [id];
      } catch (error) {
        if (!(error instanceof CalcError)) throw error;
        return error instanceof UnitError || /has no value/.test(error.message) ? [`${id}: ${error.message}`] : [];
      }
    });
  });
  expect(wrong).toEqual([]);
});

test("an input outside its range stops, unless there is a reason, which prints", () => {
  const { modulus } = designBasis().concrete;
  const heavy = { f_c_prime: ksi.times(4), w_c: kcf.times(0.16) };
  expect(() => modulus(heavy)).toThrow("w_c = 0.16 kcf is outside 0.09 to 0.155 kcf (Eq. 5.4.2.4-1)");
  const { result, working } = capture(() => modulus({ ...heavy, outOfRange: "tested mix" }));
  expect(result.in(ksi)).toBeCloseTo(120000 * 0.0256 * 4 ** 0.33, 6);
  expect(JSON.stringify(working)).toContain("Used because: tested mix");
  expect(modulus({ ...heavy, w_c: pcf.times(155) }).in(ksi)).toBeCloseTo(120000 * 0.155 ** 2 * 4 ** 0.33, 6);
});

test("an engineer's own empirical equation converts its inputs, and refuses the wrong kind", () => {
  const shear = equation({ result: { v_c: "psi" }, inputs: { f: "psi" }, formula: "2 * sqrt(f)", empirical: true });
  expect(shear({ f: ksi.times(2.5) }).in(psi)).toBe(100);
  expect(() => shear({ f: kcf })).toThrow("f must be a stress (psi), not a unit weight (kcf)");
});

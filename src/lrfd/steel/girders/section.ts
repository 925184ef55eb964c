import {
  choose,
  defineConstant,
  defineProcedure,
  givens,
  note,
  requireNonNegative,
  requirePositive,
  requireRange,
  table,
} from "../../../calc";
import type { SteelShape } from "../../../catalog/steel";
import { CalcError, inch, ksi, min, quantity } from "../../../units";
import type { Area, Inertia, Length, SectionModulus, Stress } from "../../../units";
import { WORKED } from "./constants";

export interface FlangePlate {
  readonly b: Length;
  readonly t: Length;
  /** Where this flange's yield strength differs from the section's. */
  readonly F_y?: Stress;
}

/** One layer of longitudinal bars within the effective width. */
export interface DeckBarLayer {
  readonly A_s: Area;
  /** From the top of the structural slab to the bars' center. */
  readonly depth: Length;
  readonly f_y: Stress;
}

/** A concrete deck that acts with the girder. */
export interface CompositeDeck {
  /** Effective width. */
  readonly b_eff: Length;
  /** Structural thickness, less any allowance for wear. */
  readonly t_s: Length;
  /** From the top of the top flange to the underside of the slab. The haunch's concrete is not counted. */
  readonly t_h: Length;
  /** Short-term modular ratio. */
  readonly n: number;
  readonly f_c_prime: Stress;
  /** The bars that count in negative flexure. */
  readonly bars?: readonly DeckBarLayer[];
}

/** A flat plate along one side of the web. Its area is left out of the section's properties. */
export interface LongitudinalStiffenerPlate {
  /** From the inner face of the nearer flange to the plate's center. */
  readonly d_s: Length;
  /** Projecting width. */
  readonly b_l: Length;
  readonly t_l: Length;
  readonly F_ys: Stress;
  /** The fatigue category of its ends, where they are ground to a radius. By default they are square: E, or E′ from 1 in thick. */
  readonly endCategory?: "B" | "C" | "D" | "E" | "E'";
}

/** Longitudinal stiffeners, by the flange that each lies near. One counts only when that flange is in compression. */
export type LongitudinalStiffeners = Readonly<Partial<Record<Flange, LongitudinalStiffenerPlate>>>;

export type Flange = "top" | "bottom";

/** The plates of a welded section, or a rolled `shape`. */
export type GirderPlates =
  | {
      readonly D: Length;
      readonly t_w: Length;
      readonly top: FlangePlate;
      readonly bottom: FlangePlate;
      readonly shape?: undefined;
    }
  | { readonly shape: SteelShape };

export type GirderSectionArguments = GirderPlates & {
  F_y: Stress;
  /** The web's yield strength, in a hybrid section. Give no more than 1.2 times the weaker flange's. */
  F_yw?: Stress;
  /** Leave out for a noncomposite section. */
  deck?: CompositeDeck;
  longitudinalStiffeners?: LongitudinalStiffeners;
};

/** Elastic properties in steel units. */
export interface ElasticProperties {
  readonly A: Area;
  /** Height of the neutral axis above the bottom of the steel. */
  readonly y_b: Length;
  readonly I: Inertia;
  readonly S_b: SectionModulus;
  /** To the top of the steel. Negative where the neutral axis lies above the steel. */
  readonly S_t: SectionModulus;
}

/** An I-section at each stage of loading. Without a deck, every stage is the steel alone. */
export interface GirderSection {
  /** Depth of the web between the flanges. */
  readonly D: Length;
  readonly t_w: Length;
  /** Overall depth of the steel. */
  readonly d: Length;
  readonly top: Required<FlangePlate>;
  readonly bottom: Required<FlangePlate>;
  readonly F_yw: Stress;
  readonly shape?: SteelShape;
  /** The deck as the properties count it, after any rule of the owner's. */
  readonly deck?: CompositeDeck;
  /** @internal The haunch as built, which the studs must cross. */
  readonly haunch?: Length;
  readonly longitudinalStiffeners?: LongitudinalStiffeners;
  readonly steel: ElasticProperties;
  /** With the deck at 3n. */
  readonly longTerm: ElasticProperties;
  /** With the deck at n. */
  readonly shortTerm: ElasticProperties;
  /** The steel and the deck's bars. */
  readonly cracked: ElasticProperties;
}

/** Positive flexure compresses the top flange. */
export type Flexure = "positive" | "negative";

/** Area, height of the centroid and own inertia, in inches. */
type Piece = readonly [A: number, y: number, I: number];

function plate(b: Length, t: Length, base: number): Piece {
  const [width, height] = [b.in(inch), t.in(inch)];
  return [width * height, base + height / 2, (width * height ** 3) / 12];
}

function combine(pieces: readonly Piece[], d: number): ElasticProperties {
  const A = pieces.reduce((total, [area]) => total + area, 0);
  const y_b = pieces.reduce((total, [area, y]) => total + area * y, 0) / A;
  const I = pieces.reduce((total, [area, y, own]) => total + own + area * (y - y_b) ** 2, 0);
  return {
    A: quantity(A, "in^2"),
    y_b: quantity(y_b, "in"),
    I: quantity(I, "in^4"),
    S_b: quantity(I / y_b, "in^3"),
    // An axis exactly at the top of the steel leaves that face unstressed; the modulus must still be finite.
    S_t: quantity(I / (d - y_b || 1e-9), "in^3"),
  };
}

function requireDeck({ b_eff, t_s, t_h, n, f_c_prime, bars = [] }: CompositeDeck): void {
  requirePositive({ b_eff, t_s, n, f_c_prime });
  requireNonNegative({ t_h });
  for (const { A_s, depth, f_y } of bars) {
    requirePositive({ A_s, depth, f_y });
    if (depth.atLeast(t_s))
      throw new CalcError(`bars at depth = ${depth.toString()} lie outside the slab, t_s = ${t_s.toString()}`);
  }
}

function requireStiffeners(plates: LongitudinalStiffeners, D: Length): void {
  for (const [flange, each] of Object.entries(plates)) {
    choose("a longitudinal stiffener's flange", flange, { top: true, bottom: true });
    if (!each) continue;
    const { d_s, b_l, t_l, F_ys } = each;
    requirePositive({ d_s, b_l, t_l, F_ys });
    if (each.endCategory !== undefined) choose("endCategory", each.endCategory, { B: 0, C: 0, D: 0, E: 0, "E'": 0 });
    if (d_s.atLeast(D.over(2)))
      throw new CalcError(
        `d_s = ${d_s.toString()} is past the middle of the web: measure it from the ${flange} flange`,
      );
  }
}

const strongestWeb = defineConstant({
  id: "steel.strongestWeb",
  ref: "6.10.1.3",
  title: "Greatest strength of the web that counts, over the weaker flange's",
  evidence: "unconfirmed",
  symbol: "k_yw",
  value: 1.2,
});

/** The parts of a deck that count in the section's properties: all of them, unless an owner leaves some out. */
export const countedDeck = defineProcedure(
  { ...WORKED, id: "steel.countedDeck", ref: "6.10.1.1.1", title: "Deck in the composite section" },
  (_basis, { deck }: { deck: CompositeDeck }): { deck: CompositeDeck } => {
    requireDeck(deck);
    return { deck };
  },
);

function platesOf(args: GirderPlates): { D: Length; t_w: Length; top: FlangePlate; bottom: FlangePlate } {
  if (args.shape) {
    const { d, b_f, t_f, t_w } = args.shape;
    return { D: d.minus(t_f.times(2)), t_w, top: { b: b_f, t: t_f }, bottom: { b: b_f, t: t_f } };
  }
  if (!args.top || !args.bottom)
    throw new CalcError(
      "a girder section needs a rolled shape, or D, t_w, top and bottom; only I-sections are covered",
      { code: "missing-input" },
    );
  return args;
}

function print(section: GirderSection): void {
  const { D, t_w, top, bottom, F_yw, shape, deck } = section;
  const hybrid = !top.F_y.equals(F_yw) || !bottom.F_y.equals(F_yw);
  givens("Dimensions", {
    shape: [shape?.name, "Rolled shape"],
    D: [D, "Web depth"],
    t_w: [t_w, "Web thickness"],
    b_top: [top.b, "Top flange width"],
    t_top: [top.t, "Top flange thickness"],
    b_bot: [bottom.b, "Bottom flange width"],
    t_bot: [bottom.t, "Bottom flange thickness"],
    F_yw: [F_yw, hybrid ? "Yield strength of the web" : "Yield strength of web and flanges"],
    F_y_top: [hybrid ? top.F_y : undefined, "Yield strength of the top flange"],
    F_y_bot: [hybrid ? bottom.F_y : undefined, "Yield strength of the bottom flange"],
    b_eff: [deck?.b_eff, "Effective width of the deck"],
    t_s: [deck?.t_s, "Structural thickness of the deck"],
    t_h: [deck?.t_h, "Haunch above the top flange"],
    n: [deck?.n, "Modular ratio"],
  });
  if (deck?.bars?.length) table("Longitudinal bars in the deck", deck.bars);
  const stiffeners = longitudinalStiffenersOf(section);
  if (stiffeners.length)
    table(
      "Longitudinal stiffeners, which the properties leave out",
      stiffeners.map(({ flange, plate: { d_s, b_l, t_l, F_ys } }) => ({
        Near: `${flange} flange`,
        d_s,
        b_l,
        t_l,
        F_ys,
      })),
    );
  const stages = deck
    ? {
        Steel: section.steel,
        "Composite, 3n": section.longTerm,
        "Composite, n": section.shortTerm,
        "Steel and bars": section.cracked,
      }
    : { Steel: section.steel };
  table(
    "Elastic properties",
    Object.entries(stages).map(([Section, properties]) => ({ Section, ...properties })),
    { ref: "6.10.1.1.1" },
  );
  if (shape) note("The elastic properties include the fillets. The plastic moment leaves them out.");
}

/** A welded or rolled I-section, composite or not, with its elastic properties at each stage. The girder checks take it. */
export const girderSection = defineProcedure(
  { ...WORKED, id: "steel.girderSection", ref: "6.10.1.1.1", title: "Girder section" },
  (basis, args: GirderSectionArguments): GirderSection => {
    const { F_y, F_yw = F_y, shape, longitudinalStiffeners } = args;
    const plates = platesOf(args);
    const { D, t_w } = plates;
    const flange = ({ b, t, F_y: own = F_y }: FlangePlate): Required<FlangePlate> => ({ b, t, F_y: own });
    const [top, bottom] = [flange(plates.top), flange(plates.bottom)];
    requirePositive({ D, t_w, F_y, F_yw, "top.b": top.b, "top.t": top.t, "top.F_y": top.F_y });
    requirePositive({ "bottom.b": bottom.b, "bottom.t": bottom.t, "bottom.F_y": bottom.F_y });
    if (top.b.lessThan(t_w) || bottom.b.lessThan(t_w))
      throw new CalcError(`a flange is narrower than the web, t_w = ${t_w.toString()}`);
    if ([F_yw, top.F_y, bottom.F_y].some((each) => each.in(ksi) > 100))
      throw new CalcError("F_y is over 100 ksi, the strongest steel of Table 6.4.1-1");
    if (shape && !F_yw.equals(F_y)) throw new CalcError("a rolled shape is of one steel: leave out F_yw");
    const weaker = min(top.F_y, bottom.F_y);
    if (F_yw.greaterThan(weaker)) requireRange("F_yw", F_yw, [null, weaker.times(strongestWeb(basis))], "6.10.1.3");
    if (longitudinalStiffeners) requireStiffeners(longitudinalStiffeners, D);
    const deck = args.deck && countedDeck(basis, { deck: args.deck }).deck;

    const d = D.plus(top.t).plus(bottom.t).to(inch);
    const [depth, base] = [d.in(inch), bottom.t.in(inch)];
    const pieces: Piece[] = shape
      ? [[shape.A.in(inch.pow(2)), depth / 2, shape.I_x.in(inch.pow(4))]]
      : [plate(bottom.b, bottom.t, 0), plate(t_w, D, base), plate(top.b, top.t, base + D.in(inch))];
    const steel = combine(pieces, depth);
    let stages = { longTerm: steel, shortTerm: steel, cracked: steel };
    if (deck) {
      const soffit = depth + deck.t_h.in(inch);
      const at = (ratio: number): ElasticProperties =>
        combine([...pieces, plate(deck.b_eff.over(ratio), deck.t_s, soffit)], depth);
      const bars = (deck.bars ?? []).map((layer): Piece => [
        layer.A_s.in(inch.pow(2)),
        soffit + deck.t_s.minus(layer.depth).in(inch),
        0,
      ]);
      stages = { longTerm: at(3 * deck.n), shortTerm: at(deck.n), cracked: combine([...pieces, ...bars], depth) };
    }
    const section = {
      D,
      t_w,
      d,
      top,
      bottom,
      F_yw,
      ...(shape && { shape }),
      ...(deck && { deck, haunch: args.deck?.t_h }),
      ...(longitudinalStiffeners && { longitudinalStiffeners }),
      steel,
      ...stages,
    };
    print(section);
    return section;
  },
);

/** The flanges under the specification's names for compression and tension. */
export function flangesIn(
  { top, bottom }: GirderSection,
  flexure: Flexure,
): { b_fc: Length; t_fc: Length; F_yc: Stress; b_ft: Length; t_ft: Length; F_yt: Stress } {
  const [c, t] = choose("the flexure", flexure, { positive: true, negative: false }) ? [top, bottom] : [bottom, top];
  return { b_fc: c.b, t_fc: c.t, F_yc: c.F_y, b_ft: t.b, t_ft: t.t, F_yt: t.F_y };
}

/** The deck of a section that must have one. */
export function deckOf({ deck }: GirderSection): CompositeDeck {
  if (!deck) throw new CalcError("this needs a composite section: give the section a deck", { code: "missing-input" });
  return deck;
}

/** The flange that a sense of flexure compresses. */
export const compressed = (flexure: Flexure): Flange => (flexure === "positive" ? "top" : "bottom");

export const stretched = (flexure: Flexure): Flange => (flexure === "positive" ? "bottom" : "top");

export function longitudinalStiffenersOf(
  section: GirderSection,
): { flange: Flange; plate: LongitudinalStiffenerPlate }[] {
  return (["top", "bottom"] as const).flatMap((flange) => {
    const each = section.longitudinalStiffeners?.[flange];
    return each ? [{ flange, plate: each }] : [];
  });
}

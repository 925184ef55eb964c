import { note, part, plot } from "../../calc";
import { checkAlong, perSection } from "../../calc/search";
import { flexuralResistance, minimumReinforcement, ruptureModulus } from "../../lrfd/concrete/sections";
import type { FlexuralResistance } from "../../lrfd/concrete/sections/flexure";
import { ft, min, type Area, type Length, type Moment, type Stress } from "../../units";
import { strengthName } from "./girder-model";
import { girderReach } from "./stations";
import { endDistance } from "./strand-layout";
import type { GirderInService, Prestressed } from "./stresses";
import { midDepthCrossing, tensionStrands, type TensionStrands } from "./tension-strands";
import type { Reach } from "../../calc/search";

export interface StationFlexure extends FlexuralResistance {
  A_ps: Area;
  d_p: Length;
  M_cr: Moment;
}

export interface GirderInFlexure {
  stations: StationFlexure[];
  reach: Reach;
  strandsAt: (x: Length) => TensionStrands;
  /** The checks of flexure at a section. */
  at: (x: Length) => StationFlexure;
}

export function checkFlexure(girder: Prestressed, { precompressionAt }: GirderInService): GirderInFlexure {
  return part("Flexure", () => {
    const { basis, args, section, prestress, lambda } = girder;
    note(
      "The stress block has the lesser of the two concrete strengths. Below the deck, its width $b_w$ is that of the top flange.",
    );
    const f_r: Stress = ruptureModulus(basis, { f_c_prime: args.f_c_prime, lambda });
    const strandsAt = perSection((x) => tensionStrands(girder, prestress, girder.zAt(x)));
    const at = (x: Length): StationFlexure => {
      const { M_u, M_DC1 } = girder.momentsAt(x);
      const strands = strandsAt(x);
      const resistance = flexuralResistance(basis, Object.assign({ M_u }, strands.section));
      const { M_r, compressionControlled } = resistance;
      const f_cpe = precompressionAt(x);
      const { M_cr } = minimumReinforcement(basis, {
        f_r,
        f_cpe,
        S_c: section.S_bc,
        S_nc: section.S_b,
        M_dnc: M_DC1,
        M_r,
        M_u,
        compressionControlled,
      });
      return Object.assign({}, resistance, { A_ps: strands.A_ps, d_p: strands.d_p, M_cr });
    };
    const start = min(args.L_brg.over(2), prestress.l_t.minus(endDistance(args)));
    const reach = girderReach(args, {
      l_t: prestress.l_t,
      ends: [start, start],
      breaks: midDepthCrossing(girder),
      setBy: args.L_brg,
    });
    const found = checkAlong({
      stations: girder.stations,
      reach: girder.searched ? reach : undefined,
      run: (x) => ({ flexure: at(x), M_u: girder.momentsAt(x).M_u }),
      tables: [
        {
          title: `Flexure, ${strengthName(girder)}`,
          row: ({ flexure: { A_ps, f_ps, d_p, M_cr, M_r }, M_u }) => ({ A_ps, f_ps, d_p, M_cr, M_u, M_r }),
        },
      ],
    });
    const x = found.along.map((each) => each.x);
    plot("Factored moment and resistance", {
      x: { label: "From the bearing", unit: ft },
      y: { label: "Moment" },
      series: [
        { name: "Resistance", x, y: found.along.map(({ result }) => result.flexure.M_r) },
        { name: strengthName(girder), x, y: found.along.map(({ result }) => result.M_u) },
      ],
    });
    return { stations: found.stations.map(({ flexure }) => flexure), reach, strandsAt, at };
  });
}

import type { OwnerProfile } from "../../calc";
import { amendments as bearings } from "./bearings";
import { amendments as buried } from "./buried";
import { amendments as decks } from "./decks";
import { amendments as detailing } from "./detailing";
import { amendments as foundations } from "./foundations";
import { consulted, gaps } from "./gaps";
import { amendments as loads } from "./loads";
import { amendments as prestress } from "./prestress";
import { amendments as sections } from "./sections";
import { amendments as walls } from "./walls";

export const mndot: OwnerProfile = {
  name: "MnDOT",
  manual: "MnDOT LRFD Bridge Design Manual",
  document: "MnDOT BDM",
  date: "November 2023",
  edition: 9,
  allowance: { fraction: 0.03, ref: "2.4.1.8" },
  consulted,
  gaps,
  amendments: [bearings, buried, decks, detailing, foundations, loads, prestress, sections, walls].flat(),
};

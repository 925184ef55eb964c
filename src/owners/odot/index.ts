import type { OwnerProfile } from "../../calc";
import { amendments as buried } from "./buried";
import { amendments as decks } from "./decks";
import { amendments as detailing } from "./detailing";
import { amendments as foundations } from "./foundations";
import { consulted, gaps } from "./gaps";
import { amendments as loads } from "./loads";
import { amendments as prestress } from "./prestress";
import { amendments as sections } from "./sections";

export const odot: OwnerProfile = {
  name: "ODOT",
  manual: "Ohio DOT Bridge Design Manual",
  document: "ODOT BDM",
  date: "July 2007, revised January 2018",
  edition: 8,
  consulted,
  gaps,
  amendments: [buried, decks, detailing, foundations, loads, prestress, sections].flat(),
};

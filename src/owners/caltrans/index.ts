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
import { amendments as steel } from "./steel";
import { amendments as walls } from "./walls";

export const caltrans: OwnerProfile = {
  name: "Caltrans",
  manual: "California Amendments to the AASHTO LRFD Bridge Design Specifications",
  document: "Caltrans",
  date: "January 2014",
  edition: 6,
  consulted,
  gaps,
  amendments: [bearings, buried, decks, detailing, foundations, loads, prestress, sections, steel, walls].flat(),
};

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

export const wisdot: OwnerProfile = {
  name: "WisDOT",
  manual: "WisDOT Bridge Manual",
  document: "WisDOT BM",
  date: "undated; Chapter 24 of 2022 or later, some chapters of about 2010",
  edition: 9,
  consulted,
  gaps,
  amendments: [bearings, buried, decks, detailing, foundations, loads, prestress, sections, steel].flat(),
};

import type { OwnerProfile } from "../../calc";
import { amendments as bearings } from "./bearings";
import { amendments as buried } from "./buried";
import { amendments as detailing } from "./detailing";
import { amendments as foundations } from "./foundations";
import { consulted, gaps } from "./gaps";
import { amendments as sections } from "./sections";
import { amendments as walls } from "./walls";

export const wsdot: OwnerProfile = {
  name: "WSDOT",
  manual: "WSDOT Bridge Design Manual",
  document: "WSDOT BDM",
  date: "undated; Chapter 7 of 2018 or later, Chapter 8 of 2024 or later",
  edition: 9,
  consulted,
  gaps,
  amendments: [bearings, buried, detailing, foundations, sections, walls].flat(),
};

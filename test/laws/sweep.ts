// Holds the girder's search against a dense sweep and against the last release: npm run sweep [-- seed …]
import { createRequire } from "node:module";
import path from "node:path";
import { RELEASE, builtRelease } from "../../scripts/release.mjs";
import { randomGirder, splitStirrups } from "./random-girder";
import { governingRatings, governingRatios, randomNumbers } from "./ratios";

const load = (root) => createRequire(__filename)(path.join(root, "dist/src/index.js"));
const [today, release] = [load(path.resolve(".")), load(builtRelease())];
const chosen = process.argv.slice(2).map(Number);
const LIMIT = 0.001;

/** The governing ratios and ratings of one seed's girder, after `change`. */
function governing(library, seed, change) {
  const { owner, args, other, rating } = randomGirder(library, randomNumbers(1000 + seed));
  const [{ design: lrfd }, design] = [library.designBasis({ owner }), change(args, other)];
  return new Map([
    ...governingRatios(lrfd.pretensionedGirder(design)),
    ...governingRatings(lrfd.pretensionedGirderRating({ ...rating, design })),
  ]);
}

const unsymmetric = (args, other) => ({ ...args, loads: { ...args.loads, other } });
const tallies = new Map();

function compare(against, seed, searched, swept) {
  const tally = tallies.get(against) ?? { girders: 0, ratios: 0, worst: 0, over: 0 };
  tallies.set(against, tally);
  tally.girders++;
  for (const [rule, { ratio, location }] of swept) {
    const own = searched.get(rule)?.ratio ?? Infinity;
    const above = own === ratio ? 0 : (own - ratio) / Math.abs(ratio);
    tally.ratios++;
    tally.worst = Math.max(tally.worst, above);
    if (above <= LIMIT) continue;
    tally.over++;
    console.log(
      `Seed ${seed}, ${rule}: ${own} at ${searched.get(rule)?.location}, but ${against} gives ${ratio} at ${location}`,
    );
  }
}

for (const seed of chosen.length ? chosen : Array.from({ length: 200 }, (_, index) => index + 1)) {
  const searched = governing(today, seed, (args) => args);
  compare(
    `release ${RELEASE.version} with a zone every 6 in`,
    seed,
    searched,
    governing(release, seed, (args) => splitStirrups(release, args, 6)),
  );
  // The release takes no unsymmetric load, so every other dense sweep has one.
  const loaded = seed % 2 ? (args) => args : unsymmetric;
  const dense = governing(today, seed, (args, other) => splitStirrups(today, loaded(args, other), 4));
  compare("a sweep every 4 in", seed, seed % 2 ? searched : governing(today, seed, loaded), dense);
}
for (const [against, { girders, ratios, worst, over }] of tallies) {
  console.log(
    `Against ${against}: ${girders} girders, ${ratios} ratios and ratings, ${over} over 0.1%; the most is ${(100 * worst).toFixed(4)}% above.`,
  );
  if (over) process.exitCode = 1;
}

import { verifySubmittal } from "../review/verify";
import { printable } from "./messages";
import { FOUND, WELL } from "./status";

export async function verify(target: string, seconds?: number): Promise<number> {
  console.error(
    "This runs the author's code, in a folder of its own, without your files or other programs. It can still use the network.",
  );
  const { fingerprint, differences, cautions, values, standing, release, corrected } = await verifySubmittal(
    target,
    seconds,
  );
  const gives = release
    ? `As Calcset ${release} computed them, the sources give its values and its verdicts.`
    : `The sources give its ${values} values, its verdicts and what it shows.`;
  const since = differences.length ? undefined : corrected;
  const headline = differences.length
    ? `NOT VERIFIED: set ${fingerprint}.`
    : since?.matters
      ? `CORRECTED SINCE: set ${fingerprint} is unaltered, but Calcset has since corrected results in it. Build it again and review them.`
      : `Verified: set ${fingerprint}. ${gives} ${standing.text}`;
  const lines = [
    headline,
    ...differences.map((each) => `  Differs: ${each}`),
    ...(since?.results ?? []).map((each) => `  Corrected: ${each}`),
    ...(since?.corrections ?? []).map((each) => `  Because: ${each}`),
    ...(differences.length ? [] : standing.failures).map((each) => `  NG: ${each}`),
    ...cautions.map((each) => `  Note: ${each}`),
    "A rerun is not an independent design check: it does not show that the inputs, the model or the provisions are right.",
  ];
  console.log(printable(lines.join("\n")));
  return differences.length || since?.matters || standing.failed ? FOUND : WELL;
}

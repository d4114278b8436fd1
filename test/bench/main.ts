import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { format } from 'prettier';
import { hasData } from '../support/data';
import { bound } from './bound';
import { constrained, earlier, earlierTenSeconds, sweep } from './costs';
import { fixed, inTurn, median, seeds, table } from './figures';
import { condMat, dblp, hundredMillion, tenMillion } from './large';
import { mapPan, mapPng, mapQuality } from './map';
import { figure6a, figure6b, figure7, table2 } from './paper';
import { peerVersions } from './peers';
import { defaults, quick, race, records, tenSeconds } from './quality';
import { reading, shapes, threads } from './scale';
import { earlierShortRuns, fiftyFiles, libraryCalls, shortRuns } from './short-runs';
import { slices, slicesMillion, slicesTenMillion } from './slices';

const PAGE = 'docs/reference/benchmarks.md';
/** These compare two builds, and the manual describes only the present one. */
const ONLY_PRINTED = ['earlier', 'earlierTenSeconds', 'earlierShortRuns'];

type Section = string | { text: string; image: string };

function machine() {
  const hardware = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `Measured on ${hardware}, ${process.platform}, Node ${process.versions.node}, ${peerVersions().join(', ')}.`;
}

async function latency() {
  const turns = await inTurn(seeds(3), (await import('./host-latency')).longestHolds);
  const row = (name: string, kind: 'gap' | 'busy', pick: (holds: number[]) => number) => [
    name,
    ...(['gzipped', 'open', 'unsaved', 'idle'] as const).map((run) =>
      fixed(pick(turns.map((turn) => turn[run][kind])), 0, ' ms'),
    ),
  ];
  const worst = (holds: number[]) => Math.max(...holds);
  return table(
    ['', 'gzipped file', 'open in the editor', 'with an unsaved edit', 'no run'],
    [
      row('longest gap, median', 'gap', median),
      row('longest gap, worst', 'gap', worst),
      row('longest busy, worst', 'busy', worst),
    ],
  );
}

const NEED_NO_DATA = {
  machine,
  tenMillion,
  hundredMillion,
  slicesMillion,
  slicesTenMillion,
  shapes,
  figure6a,
  figure6b,
};
const SUITES: Record<string, () => Section | Promise<Section>> = {
  ...NEED_NO_DATA,
  ...{
    race,
    defaults,
    quick,
    tenSeconds,
    records,
    bound,
    earlier,
    earlierTenSeconds,
    earlierShortRuns,
    shortRuns,
    fiftyFiles,
    libraryCalls,
    slices,
    constrained,
    sweep,
    threads,
    condMat,
    dblp,
    reading,
    picture: async () => (await import('./first-picture')).picture(),
    mapQuality,
    mapPng,
    mapPan,
    latency,
    table2,
    figure7,
  },
};

/** Replaces what stands between the suite's two marks on the page. */
async function publish(name: string, section: Section) {
  const marks = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  const page = readFileSync(PAGE, 'utf8');
  if (!marks.test(page)) throw new Error(`${PAGE} has no place for ${name}.`);
  if (typeof section !== 'string') writeFileSync(`docs/images/${name}.svg`, section.image);
  const text = typeof section === 'string' ? section : section.text;
  writeFileSync(
    PAGE,
    await format(
      page.replace(marks, (_, open, close) => `${open}\n\n${text}\n\n${close}`),
      { filepath: PAGE },
    ),
  );
}

async function main() {
  // With this, each Node process first reads certificates, for longer than a short run takes.
  delete process.env.NODE_EXTRA_CA_CERTS;
  const { values, positionals } = parseArgs({
    options: { write: { type: 'boolean' }, short: { type: 'boolean' } },
    allowPositionals: true,
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown)
    throw new Error(`${unknown} is no suite; choose from ${Object.keys(SUITES).join(', ')}.`);
  const asked = positionals.length > 0 ? positionals : Object.keys(SUITES);
  const skipped = asked.filter((name) => !hasData && !(name in NEED_NO_DATA));
  if (skipped.length > 0)
    console.log(`GALS_DATA is not set, so these are skipped: ${skipped.join(', ')}`);
  for (const name of asked.filter((suite) => !skipped.includes(suite))) {
    const section = await SUITES[name]();
    console.log(`\n## ${name}\n\n${typeof section === 'string' ? section : section.text}`);
    if (values.write && !ONLY_PRINTED.includes(name)) await publish(name, section);
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

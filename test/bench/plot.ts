export interface Chart {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly xs: readonly number[];
  /** A NaN, from a missing peer, is left out. */
  readonly series: Readonly<Record<string, readonly number[]>>;
}

/** Okabe and Ito's colours, each with its own dashes. */
const STROKES = [
  ['#0072b2', 'none'],
  ['#d55e00', 'none'],
  ['#56b4e9', '8 3'],
  ['#009e73', '5 3'],
  ['#cc79a7', '2 2'],
  ['#777777', '8 3 2 3'],
  ['#e69f00', '1 3'],
];
const [WIDTH, HEIGHT, LEFT, TOP, PLOT_WIDTH, PLOT_HEIGHT, LEGEND] = [
  400, 300, 56, 30, 320, 220, 30,
];

function text(x: number, y: number, content: string | number, more = 'text-anchor="middle"') {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${content}</text>`;
}

function stroke(index: number) {
  return `fill="none" stroke="${STROKES[index][0]}" stroke-dasharray="${STROKES[index][1]}" stroke-width="2"`;
}

function draw({ title, xTitle, yTitle, xs, series }: Chart) {
  const highest = Math.max(...Object.values(series).flat().filter(Number.isFinite));
  const top = highest <= 1.001 ? 1 : 4 * Math.ceil(highest / 4);
  const xAt = (x: number) => LEFT + (PLOT_WIDTH * (x - xs[0])) / (xs[xs.length - 1] - xs[0]);
  const yAt = (y: number) => TOP + PLOT_HEIGHT * (1 - y / top);
  const grid = [0, 1, 2, 3, 4]
    .map((step) => (top * step) / 4)
    .map(
      (y) =>
        `<path d="M${LEFT} ${yAt(y)}h${PLOT_WIDTH}" stroke="#ddd"/>${text(LEFT - 6, yAt(y) + 4, y, 'text-anchor="end"')}`,
    );
  const lines = Object.values(series).map((ys, index) => {
    const points = ys.flatMap((y, at) =>
      Number.isFinite(y) ? [`${xAt(xs[at]).toFixed(1)},${yAt(y).toFixed(1)}`] : [],
    );
    return `<polyline points="${points.join(' ')}" ${stroke(index)}/>`;
  });
  return [
    text(LEFT + PLOT_WIDTH / 2, 18, title, 'text-anchor="middle" font-weight="bold"'),
    text(LEFT + PLOT_WIDTH / 2, HEIGHT - 14, xTitle),
    text(-TOP - PLOT_HEIGHT / 2, 14, yTitle, 'text-anchor="middle" transform="rotate(-90)"'),
    ...grid,
    ...xs.map((x) => text(xAt(x), TOP + PLOT_HEIGHT + 16, x)),
    ...lines.reverse(),
  ].join('\n');
}

/** Line charts that have the same series, two to a row, over one legend. */
export function plot(charts: readonly Chart[]) {
  const names = Object.keys(charts[0].series);
  const bottom = HEIGHT * Math.ceil(charts.length / 2);
  const [width, height] = [
    WIDTH * Math.min(2, charts.length),
    bottom + LEGEND + 18 * Math.ceil(names.length / 2) - 18,
  ];
  const placed = charts.map(
    (chart, at) =>
      `<g transform="translate(${WIDTH * (at % 2)} ${HEIGHT * (at >> 1)})">\n${draw(chart)}\n</g>`,
  );
  const legend = names.map((name, index) => {
    const [x, y] = [LEFT + 170 * (index % 2), bottom + 10 + 18 * (index >> 1)];
    return `<path d="M${x} ${y}h24" ${stroke(index)}/>${text(x + 30, y + 4, name, '')}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...placed,
    ...legend,
    '</svg>\n',
  ].join('\n');
}

// Bars of speed ratios on a logarithmic axis, as SVG.

/** One labelled group of bars: a ratio for each series. */
export interface Bars {
  readonly label: string;
  readonly ratios: readonly number[];
}

const COLOURS = ["#1f6fb2", "#d9822b", "#3d9a5b"];
const LEFT = 300;
const WIDTH = 880;
const TOP = 64;
const BAR = 9;
const GAP = 9;
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];

function xOf(ratio: number): number {
  const clamped = Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)!);
  return Math.round(
    LEFT + (WIDTH - LEFT - 50) * Math.log2(clamped / TICKS[0]) / (TICKS.length - 1),
  );
}

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${attributes && ` ${attributes}`}>${content}</text>`;
}

/** Draws the groups from top to bottom. A bar left of 1× is a loss. */
export function chart(title: string, series: readonly string[], groups: readonly Bars[]): string {
  const step = BAR * series.length + GAP;
  const bottom = TOP + step * groups.length;
  const legend = series.map((name, i) =>
    text(LEFT + 70 * i, 40, `■ ${name}`, `fill="${COLOURS[i]}"`)
  );
  const axis = TICKS.map((tick) =>
    `<path d="M${xOf(tick)} ${TOP - 4}V${bottom}" stroke="${tick === 1 ? "#333" : "#ddd"}"/>${
      text(xOf(tick), TOP - 8, `${tick}×`, 'text-anchor="middle"')
    }`
  );
  const bars = groups.flatMap(({ label, ratios }, row) => [
    text(LEFT - 10, TOP + step * row + step / 2, label, 'text-anchor="end"'),
    ...ratios.map((ratio, i) => {
      const y = TOP + step * row + BAR * i;
      const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b);
      return `<rect x="${from}" y="${y}" width="${to - from}" height="${BAR - 1}" fill="${
        COLOURS[i]
      }"/>${text(to + 4, y + BAR - 1, ratio.toFixed(1), 'font-size="9"')}`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${
      bottom + 8
    }" font-family="sans-serif" font-size="12" role="img">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>`,
    text(LEFT, 20, title, 'font-weight="bold"'),
    ...legend,
    ...axis,
    ...bars,
    "</svg>\n",
  ].join("\n");
}

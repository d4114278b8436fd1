import type { VNode } from 'preact';
import type { Support } from '../../src/core/slices/slice-statistics';
import type { CommunityLife, EventLines } from '../../src/present/slice-card';
import { notableAmong, sliceTitleOf } from '../../src/present/slice-text';
import type { SliceFacts } from '../../src/present/summary';
import { counted, countText } from '../../src/present/wording';
import { useStore } from './context';
import { CommunityLink, Explanation, Fold, Link } from './parts';

const MOST_LAYERS_IN_CARD = 12;
const SUPPORT =
  "The figure is the share of the members' edges in that layer that stay inside the community. The tick marks the share that chance would give. The further the bar passes the tick, the more the layer supports the community.";

/** Says which slice a table or a card is about. `whole` and `one` explain its figures in each case. */
export function SliceNote({ whole, one }: { whole?: string; one?: string }): VNode | null {
  const store = useStore();
  const [slices, slice] = [store.slices.value, store.slice.value];
  if (!slices) return null;
  const all = slices.kind === 'time' ? 'slices' : 'layers';
  return (
    <p class="slice-note quiet">
      {slice === undefined ? (
        `All ${all} together. ${whole ?? ''}`
      ) : (
        <>
          Only <bdi>{sliceTitleOf(slices, slice)}</bdi>. {one}{' '}
          <Link onClick={() => store.showSlice(undefined)}>Show all {all}</Link>
        </>
      )}
    </p>
  );
}

/** A click shows the event's slice on the map. */
export function EventList({ id, events }: { id: string; events: EventLines }): VNode {
  const store = useStore();
  const { total, lines } = events;
  const notable = notableAmong(lines);
  const smaller = lines.filter((line) => !notable.includes(line));
  const listOf = (some: EventLines['lines']): VNode => (
    <ul class="events">
      {some.map(({ text, slice, nodes }) => (
        <li>
          <Link aria-current={slice === store.slice.value} onClick={() => store.showSlice(slice)}>
            {text} <span class="quiet">{counted(nodes, 'node')}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
  return (
    <div id={id}>
      {listOf(notable)}
      {smaller.length > 0 && (
        <Fold id={`smaller-${id}`} title={counted(smaller.length, 'smaller event')}>
          {listOf(smaller)}
        </Fold>
      )}
      {total > lines.length && (
        <Explanation>
          These are the {lines.length} largest of {countText(total)} events. The JSON export has
          all.
        </Explanation>
      )}
    </div>
  );
}

export function SupportGrid(): VNode | null {
  const store = useStore();
  const { layers, rows } = store.support.value ?? {};
  const count = store.summary.value?.communityCount ?? 0;
  if (!layers || !rows) return null;
  return (
    <section>
      <h2>How much each layer supports each community</h2>
      <div class="support-frame">
        <table id="support" style={{ minWidth: `${120 + 72 * layers.length}px` }}>
          <thead>
            <tr>
              <th scope="col">Community</th>
              {layers.map(({ slice, title }) => (
                <th scope="col">
                  <Link
                    title={`Show ${title} on the map`}
                    aria-current={slice === store.slice.value}
                    onClick={() => store.showSlice(slice)}
                  >
                    <bdi>{title}</bdi>
                  </Link>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ tag, cells }) => (
              <tr>
                <th scope="row">
                  <CommunityLink tag={tag} />
                </th>
                {layers.map((layer) => (
                  <SupportCell
                    part={cells.find(({ slice }) => slice === layer.slice)}
                    colour={tag.colour}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Explanation>
        <SupportText /> In brackets is the number of members in that layer.
        {rows.length < count && ` The card of each smaller community has its figures.`}
      </Explanation>
    </section>
  );
}

function SupportText(): VNode {
  const isWeighted = useStore().summary.value?.graph.weighted;
  return <>{isWeighted ? SUPPORT.replace('edges', 'edges, by weight,') : SUPPORT}</>;
}

function SupportCell({ part, colour }: { part?: Support; colour: string }): VNode {
  if (!part) return <td title="No member is in this layer">–</td>;
  const [inside, expected] = [part.inside, part.expected].map(
    (share) => `${Math.round(100 * share)}%`,
  );
  return (
    <td title={`${counted(part.nodes, 'member')}: ${inside} inside, ${expected} by chance`}>
      {inside} <span class="quiet">({countText(part.nodes)})</span>
      <span class="unseen">, {expected} by chance</span>
      <span class="support-bar">
        <span style={{ width: inside, backgroundColor: colour }} />
        <span class="tick" style={{ left: expected }} />
      </span>
    </td>
  );
}

/** The part of a community's card that is about all slices. */
export function Life({ life, colour }: { life: CommunityLife; colour: string }): VNode | null {
  const slices = useStore().slices.value;
  if (!slices || life.parts.length === 0) return null;
  if (slices.kind === 'time') {
    return (
      <div id="life">
        <h3>
          Has members in <bdi>{life.text}</bdi>
        </h3>
        <SizeChart parts={life.parts} slices={slices} colour={colour} />
        <EventList id="life-events" events={life.events} />
      </div>
    );
  }
  const largest = life.parts.toSorted((one, other) => other.nodes - one.nodes);
  const rest = largest.splice(MOST_LAYERS_IN_CARD).length;
  return (
    <div id="life">
      <table title={SUPPORT}>
        <thead>
          <tr>
            <th scope="col">Layer</th>
            <th scope="col">Edges that stay inside (members)</th>
          </tr>
        </thead>
        <tbody>
          {largest.map((part) => (
            <tr>
              <th scope="row">
                <bdi>{sliceTitleOf(slices, part.slice)}</bdi>
              </th>
              <SupportCell part={part} colour={colour} />
            </tr>
          ))}
        </tbody>
      </table>
      {rest > 0 && (
        <Explanation>It has fewer members in {counted(rest, 'more layer')}.</Explanation>
      )}
    </div>
  );
}

/** With up to this many slices, each bar has its number. */
const MOST_NUMBERED = 12;

/** The number of members in each slice. A click shows that slice. */
function SizeChart(props: {
  parts: readonly Support[];
  slices: SliceFacts;
  colour: string;
}): VNode {
  const store = useStore();
  const { parts, slices, colour } = props;
  const count = slices.names.length;
  const peak = parts.reduce((best, part) => (part.nodes > best.nodes ? part : best));
  const sizeIn = (slice: number): number => parts.find((part) => part.slice === slice)?.nodes ?? 0;
  const isNumbered = count <= MOST_NUMBERED;
  const gap = count <= 60 ? 0.08 : 0;
  const bars = parts.map(
    ({ slice, nodes }) => `M${slice + gap},${peak.nodes}v${-nodes}h${1 - 2 * gap}v${nodes}Z`,
  );
  const peakText = `at most ${counted(peak.nodes, 'member')}, in ${sliceTitleOf(slices, peak.slice)}`;
  const sizes = isNumbered ? slices.names.map((_, slice) => sizeIn(slice)) : [];
  const current = store.slice.value;
  const show = ({ offsetX, currentTarget }: MouseEvent & { currentTarget: Element }): void =>
    store.showSlice(Math.min(count - 1, Math.floor((count * offsetX) / currentTarget.clientWidth)));
  return (
    <div
      class="size-chart"
      role="img"
      aria-label={`Members by slice: ${sizes.join(', ') || peakText}`}
    >
      <p class="sizes">
        {sizes.map((size) => (
          <span>{countText(size)}</span>
        ))}
      </p>
      <svg viewBox={`0 0 ${count} ${peak.nodes}`} preserveAspectRatio="none" onClick={show}>
        {current !== undefined && <rect x={current} width={1} height={peak.nodes} />}
        <path d={bars.join('')} fill={colour} />
      </svg>
      <p class="ends quiet">
        <bdi>{sliceTitleOf(slices, 0)}</bdi>
        {!isNumbered && <span>at most {countText(peak.nodes)}</span>}
        <bdi>{sliceTitleOf(slices, count - 1)}</bdi>
      </p>
    </div>
  );
}

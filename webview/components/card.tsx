import { useSignal } from '@preact/signals';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { CommunityCard as CommunityDetails } from '../../src/present/community-card';
import { EXPLANATIONS } from '../../src/present/explanations';
import { regionText } from '../../src/present/picture/label-text';
import { MOST_LISTED, type CommunityTag } from '../../src/present/tags';
import { counted, countText } from '../../src/present/wording';
import type { NodeDetails, PairDetails } from '../../src/runtime/queries/panel-details';
import type { Part } from '../store/sub-community-tree';
import { Button, IconButton, TextField } from '../toolkit';
import { useStore } from './context';
import { onKeys } from './keys';
import {
  ClearLabels,
  CommunityLink,
  Explanation,
  Facts,
  Link,
  More,
  Name,
  NodeLink,
  Nodes,
} from './parts';
import { Life, SliceNote } from './slices';
import { EditButton, PairControl, PinControl } from './steering';

/** Describes what is selected, and offers what can be done with it. */
export function Card(): VNode {
  const store = useStore();
  const [node, community, part] = [
    store.node.value,
    store.community.value,
    store.levels.selected.value,
  ];
  const pair = store.pair.value;
  const selection = store.selection.value;
  const several = selection.length > 1 && selection[0].kind === 'community';
  const isSlow = store.community.isPending && store.community.fraction.value > 0;
  const root = useRef<HTMLElement>(null);
  // A link in the card replaces the card, and with it the element that has the focus.
  const hadFocus = root.current?.contains(document.activeElement);
  useEffect(() => {
    root.current?.scrollTo({ top: 0 });
    if (hadFocus && document.activeElement === document.body) root.current?.focus();
  }, [node?.id, community?.number, part?.number, several]);
  return (
    <section id="details" ref={root} aria-label="Selection" tabIndex={-1}>
      {node && <NodeCard key={node.id} node={node} />}
      {part && <PartCard part={part} />}
      {!part && isSlow && <WaitingCard fraction={store.community.fraction.value} />}
      {!part && !isSlow && community && <CommunityCard key={community.number} card={community} />}
      {several && <SeveralCard />}
      {pair && <PairCard pair={pair} />}
    </section>
  );
}

function Head({
  title,
  children,
}: {
  title: ComponentChildren;
  children?: ComponentChildren;
}): VNode {
  const store = useStore();
  return (
    <div class="card-head">
      <h2>{title}</h2>
      {children}
      <IconButton
        id="close-details"
        icon="close"
        title="Clear the selection"
        onClick={() => store.select(undefined)}
      />
    </div>
  );
}

function ShowOnly({ what, onClick }: { what: string; onClick: () => void }): VNode {
  return <IconButton id="show-only" icon="filter" title={`Show only ${what}`} onClick={onClick} />;
}

/** The first card of a large network waits for the traits. Closing it stops that work. */
function WaitingCard({ fraction }: { fraction: number }): VNode {
  return (
    <>
      <Head title="Finding traits…" />
      <progress max={1} value={fraction} aria-label="Progress" />
    </>
  );
}

function NodeCard({ node }: { node: NodeDetails }): VNode {
  const store = useStore();
  const { id, label, community, range, neighbours } = node;
  const isLabelled = store.view.value.labelled?.includes(id);
  return (
    <>
      <Head title={<Name colour={community.colour} text={label} longestPath={Infinity} />}>
        {range && (
          <IconButton
            id="jump"
            icon="go-to-file"
            title={`Go to line ${countText(range.start.line + 1)}`}
            onClick={() => store.notify('reveal', range)}
          />
        )}
        <IconButton
          id="label-node"
          icon="tag"
          class={isLabelled ? 'pressed' : undefined}
          title={isLabelled ? 'Label this node only if there is room' : 'Always label this node'}
          onClick={() => store.toggleLabel(id)}
        />
        <ShowOnly
          what="this node and its neighbours"
          onClick={() => store.showNeighbourhood(id, 1)}
        />
      </Head>
      <SliceNote />
      <Facts facts={node.facts} />
      {!store.slices.value && (
        <>
          <PinControl node={node} />
          <Explanation>
            To keep it with or apart from another node, click that one with Shift.
          </Explanation>
        </>
      )}
      <div class="buttons">
        <Button
          id="leave-out"
          title="Search again without this node and its edges. The file does not change."
          onClick={() => store.leaveOut(id)}
        >
          Leave out
        </Button>
        <ClearLabels id="clear-labels" />
      </div>
      <Nodes id="kept-together" title="Kept together with" list={node.pairs.together} />
      <Nodes id="kept-apart" title="Kept apart from" list={node.pairs.apart} />
      <Nodes id="neighbours" title={counted(neighbours.total, 'neighbour')} list={neighbours} />
    </>
  );
}

function PairCard({ pair }: { pair: PairDetails }): VNode {
  const hasSlices = useStore().slices.value !== undefined;
  const [one, other] = pair.nodes.map(({ community }) => community);
  const place =
    one.community === other.community
      ? `Both are in community ${one.number}.`
      : `They are in communities ${one.number} and ${other.number}.`;
  return (
    <>
      <Head title="2 nodes" />
      <ul class="chips">
        {pair.nodes.map((tag) => (
          <li>
            <NodeLink tag={tag} />
          </li>
        ))}
      </ul>
      {hasSlices ? (
        <Explanation>With time or layers, two nodes cannot be kept together or apart.</Explanation>
      ) : (
        <>
          <p id="pair-state" class="result">
            {place} {pair.relation !== 'free' && `They are kept ${pair.relation}.`}
          </p>
          <PairControl pair={pair} />
        </>
      )}
    </>
  );
}

function CommunityCard({ card }: { card: CommunityDetails }): VNode {
  const store = useStore();
  const {
    community,
    colour,
    name,
    number,
    size,
    traits,
    suggestedName,
    hubs,
    bridges,
    neighbours,
  } = card;
  const isRenaming = useSignal(false);
  const canChange = store.canChange.value;
  const compareWith = (other: CommunityTag): void =>
    store.select({ kind: 'community', index: other.community }, true);
  return (
    <>
      <Head
        title={
          isRenaming.value ? (
            <Rename tag={card} onEnd={() => (isRenaming.value = false)} />
          ) : (
            <Name colour={colour} text={regionText(name)} />
          )
        }
      >
        <IconButton
          id="rename"
          icon="edit"
          title="Rename"
          disabled={!canChange}
          onClick={() => (isRenaming.value = canChange)}
        />
        <ShowOnly what="this community" onClick={() => store.showOnly([community])} />
      </Head>
      {traits.length > 0 && (
        <ul id="traits" class="result" title={EXPLANATIONS.traits}>
          {traits.map((trait) => (
            <li>{trait}</li>
          ))}
          {suggestedName && !card.named && canChange && (
            <li>
              <Link id="suggested-name" onClick={() => store.rename(community, suggestedName)}>
                Name it “<bdi>{suggestedName}</bdi>”
              </Link>
            </li>
          )}
        </ul>
      )}
      {card.life && <Life life={card.life} colour={colour} />}
      <SliceNote />
      {size === 0 ? (
        <p class="result">It has no member in this slice.</p>
      ) : (
        <Facts facts={card.facts} />
      )}
      <EditButton
        edit={{ kind: 'split', community }}
        size={size}
        title="Split it into its best two parts, and pin them apart"
        beside={<ListButton part={{ path: [community], number: String(number), name, colour }} />}
      >
        Split in two
      </EditButton>
      <Nodes id="hubs" title="Hubs" explanation={EXPLANATIONS.hubs} list={hubs} />
      <Nodes id="bridges" title="Bridges" explanation={EXPLANATIONS.bridges} list={bridges} />
      {neighbours.length > 0 && <h3>Edges to other communities</h3>}
      <ul id="neighbour-communities" class="chips">
        {neighbours.map(({ community: other, edges }) => (
          <li>
            <Link title="Show these edges" onClick={() => compareWith(other)}>
              <Name colour={other.colour} text={other.name} /> ({countText(edges)})
            </Link>
          </li>
        ))}
      </ul>
      <Nodes
        id="members"
        title={`${counted(size, 'member')} in community ${number}`}
        list={card.members}
      />
    </>
  );
}

function Rename({ tag, onEnd }: { tag: CommunityTag; onEnd: () => void }): VNode {
  const store = useStore();
  const text = useRef(tag.named ? tag.name : '');
  const hasEnded = useRef(false);
  const end = (name?: string): void => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    if (name !== undefined && name !== (tag.named ? tag.name : ''))
      store.rename(tag.community, name);
    onEnd();
  };
  const endByKey = (name?: string): void => {
    end(name);
    document.getElementById('rename')?.focus();
  };
  return (
    <div
      class="inputs"
      onKeyDown={onKeys({ Enter: () => endByKey(text.current.trim()), Escape: () => endByKey() })}
      onFocusOut={() => end(text.current.trim())}
    >
      <TextField
        id="name"
        label="Name of the community"
        autofocus
        value={text.current}
        placeholder={tag.named ? 'Leave empty to remove the name' : tag.name}
        onInput={(typed) => (text.current = typed)}
      />
    </div>
  );
}

function ListButton({ part }: { part: Part }): VNode {
  const store = useStore();
  return (
    <Button id="list-members" onClick={() => store.listMembers(part)}>
      List members
    </Button>
  );
}

function PartCard({ part }: { part: Part }): VNode {
  const store = useStore();
  const request = { path: part.path, column: 'degree', descending: true, page: 0 };
  const page = useMemo(() => store.ask('nodeTable', () => request), [part.number]).value;
  const nodes = page?.rows.slice(0, MOST_LISTED).map(({ tag }) => tag) ?? [];
  return (
    <>
      <Head title={<Name colour={part.colour} text={part.name} />} />
      {page && (
        <Nodes
          id="members"
          title={`${counted(page.total, 'member')} in sub-community ${part.number}`}
          list={{ total: page.total, nodes }}
        />
      )}
      <div class="buttons">
        <ListButton part={part} />
      </div>
    </>
  );
}

/** Several communities. For two, it lists the edges between them. */
function SeveralCard(): VNode {
  const store = useStore();
  const communities = store.selectedCommunities.value;
  const between = store.edgesBetween.value;
  return (
    <>
      <Head title={counted(communities.length, 'community')}>
        <ShowOnly what="these communities" onClick={() => store.showOnly(communities)} />
      </Head>
      <ul class="chips">
        {store.selectedTags.value?.map((tag) => (
          <li>
            <CommunityLink tag={tag} />
          </li>
        ))}
      </ul>
      <EditButton
        edit={{ kind: 'merge', communities }}
        title="Make them one community, and pin its members together"
      >
        Merge
      </EditButton>
      {between && <SliceNote />}
      {between && <h3>{between.text}</h3>}
      {between && (
        <ul id="edges" class="lines">
          {between.edges.map(({ source, target, weight, slice }) => (
            <li>
              <NodeLink tag={source} />
              {store.summary.value?.graph.directed ? '→' : '–'}
              <NodeLink tag={target} />
              {weight && <span class="quiet">{weight}</span>}
              {slice && <bdi class="quiet">{slice}</bdi>}
            </li>
          ))}
          <More count={between.total - between.edges.length} />
        </ul>
      )}
    </>
  );
}

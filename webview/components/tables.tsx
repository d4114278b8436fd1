import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { MeasureInfo } from '../../src/present/measure';
import { regionText } from '../../src/present/picture/label-text';
import { countText } from '../../src/present/wording';
import { Icon } from '../toolkit';
import { useStore } from './context';
import { Grid, Row } from './grid';
import { Chip, Name } from './parts';
import { SliceNote } from './slices';

/** It is also the picture's legend, and the root of the tree of levels. */
export function CommunityTable(): VNode {
  const store = useStore();
  const { levels } = store;
  const selected = levels.selected.value ? [] : store.selectedCommunities.value;
  const hasLevels = !store.slices.value;
  return (
    <>
      <SliceNote
        whole="A size counts each node that is ever a member."
        one="Traits are those of all slices."
      />
      <Grid
        id="communities"
        role="treegrid"
        label={`Communities. Up and Down select, Shift adds, ${hasLevels ? 'Right shows sub-communities, ' : ''}and Enter shows only this one.`}
        table={store.communityTable}
        rowsOf={({ columns, rows }) =>
          rows.map(({ tag: { community: index, number, name, colour }, cells }, at) => [
            <Row
              key={number}
              id={`community-${number}`}
              columns={columns}
              cellOf={(key, cell) =>
                key === 'name' ? (
                  <Branch path={[index]} name={name} isLeaf={!hasLevels}>
                    <Name colour={colour} text={regionText(name)} />
                  </Branch>
                ) : (
                  cells[cell]
                )
              }
              isSelected={selected.includes(index)}
              isStop={at === 0 && !rows.some(({ tag }) => selected.includes(tag.community))}
              onSelect={(add) => store.goTo({ kind: 'community', index }, add)}
              onOpen={() => store.showOnly([index])}
              level={1}
              isExpanded={levels.isExpanded([index])}
              onExpand={hasLevels ? (isExpanded) => levels.expand([index], isExpanded) : undefined}
            />,
            levels.isExpanded([index]) && (
              <Parts key={`${number}.`} path={[index]} colour={colour} columns={columns} />
            ),
          ])
        }
      />
    </>
  );
}

/** A name in the tree, after the arrow that opens its sub-communities. */
function Branch(props: {
  path: readonly number[];
  name: string;
  isLeaf?: boolean;
  children: ComponentChildren;
}): VNode {
  const { levels, summary } = useStore();
  const { path, name, isLeaf, children } = props;
  const isExpanded = levels.isExpanded(path);
  const toggle = (event: Event): void => {
    event.stopPropagation();
    levels.expand(path, !isExpanded);
  };
  return (
    <span title={name} style={{ paddingLeft: `${12 * (path.length - 1)}px` }}>
      <span
        class={isLeaf ? 'twistie leaf' : summary.value?.levels ? 'twistie' : 'twistie unsearched'}
        title="Sub-communities"
        onClick={toggle}
      >
        <Icon name={isExpanded ? 'chevron-down' : 'chevron-right'} />
      </span>
      {children}
    </span>
  );
}

/** The rows of the sub-communities at `path`, below a line that says what the split is worth. */
function Parts(props: {
  path: readonly number[];
  colour: string;
  columns: readonly MeasureInfo[];
}): VNode {
  const store = useStore();
  const { levels } = store;
  const { path, colour, columns } = props;
  const parts = useMemo(() => store.ask('subCommunities', () => path), [path.join()]).value;
  const caption = (text: ComponentChildren): VNode => (
    <tr class="caption" aria-level={path.length + 1}>
      <td colSpan={columns.length}>
        <p>{text}</p>
      </td>
    </tr>
  );
  if (!parts) {
    return caption(
      store.status.value.kind === 'done'
        ? 'Searching for sub-communities…'
        : 'Sub-communities can be found when the search has ended.',
    );
  }
  return (
    <>
      {caption(
        <span class="warning">
          {parts.byChance && <Icon name="warning" />} {parts.text}
          {parts.total > parts.rows.length && ` The ${parts.rows.length} largest are listed.`}
        </span>,
      )}
      {parts.rows.map((part) => {
        const cells: Record<string, ComponentChildren> = {
          community: part.number,
          name: (
            <Branch path={part.path} name={part.name} isLeaf={part.hasParts === false}>
              <bdi>{regionText(part.name)}</bdi>
            </Branch>
          ),
          size: countText(part.size),
        };
        return [
          <Row
            key={part.number}
            id={`community-${part.number.replaceAll('.', '-')}`}
            columns={columns}
            cellOf={(key) => cells[key]}
            isSelected={levels.selected.value?.number === part.number}
            onSelect={() => store.selectPart({ ...part, colour })}
            onOpen={() => store.listMembers({ ...part, colour })}
            level={part.path.length}
            isExpanded={levels.isExpanded(part.path)}
            onExpand={
              part.hasParts === false
                ? undefined
                : (isExpanded) => levels.expand(part.path, isExpanded)
            }
          />,
          levels.isExpanded(part.path) && (
            <Parts key={`${part.number}.`} {...props} path={part.path} />
          ),
        ];
      })}
    </>
  );
}

/** Every node with its measures and the file's attributes. */
export function NodeTable(): VNode {
  const store = useStore();
  const listed = store.listed.value;
  const selected = store.selection.value.flatMap(({ kind, index }) =>
    kind === 'node' ? index : [],
  );
  return (
    <>
      <SliceNote whole="A node's community is the one in which it is most often." />
      {listed && (
        <p class="limit">
          <Chip id="list-all" title="List all nodes" onRemove={() => store.listMembers(undefined)}>
            Members of <bdi>{listed.name}</bdi>
          </Chip>
        </p>
      )}
      <Grid
        id="nodes"
        role="grid"
        label="Nodes. Up and Down select, Shift adds, and Enter shows only this node and its neighbours."
        table={store.nodeTable}
        rowsOf={({ columns, rows }) =>
          rows.map(({ tag: { node, id, label, community }, cells }, at) => (
            <Row
              key={node}
              id={`node-${node}`}
              columns={columns}
              cellOf={(key, cell) =>
                key === 'label' ? (
                  <span title={label}>
                    <Name colour={community.colour} text={cells[cell]} />
                  </span>
                ) : (
                  cells[cell]
                )
              }
              isSelected={selected.includes(node)}
              isStop={at === 0 && !rows.some(({ tag }) => selected.includes(tag.node))}
              onSelect={(add) => store.goTo({ kind: 'node', index: node }, add)}
              onOpen={() => store.showNeighbourhood(id, 1)}
            />
          ))
        }
      />
    </>
  );
}

import type { ButtonHTMLAttributes, ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Fact } from '../../src/present/descriptions';
import type { CommunityTag, NodeList, NodeTag } from '../../src/present/tags';
import { counted, countText, endOfPath } from '../../src/present/wording';
import { Icon, IconButton } from '../toolkit';
import { useStore } from './context';
import { isAdding } from './keys';

/** A button that looks like a link. */
export function Link(props: ButtonHTMLAttributes<HTMLButtonElement>): VNode {
  return <button type="button" class="link" {...props} />;
}

export function Explanation({ children }: { children: ComponentChildren }): VNode {
  return <p class="quiet explanation">{children}</p>;
}

/** Content that most users do not need. */
export function Fold(props: {
  id: string;
  title: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}): VNode {
  const { current: open } = useRef(props.startsOpen);
  return (
    <details id={props.id} open={open}>
      <summary class="disclosure">
        <Icon name="chevron-right" />
        {props.title}
      </summary>
      {props.children}
    </details>
  );
}

/** Short, because a narrow cell cuts off the end of a name. */
const PATH_IN_CELL = 20;

/** The user's text beside its community's colour. `bdi` keeps right-to-left text in its place. */
export function Name(props: { colour: string; text: string; longestPath?: number }): VNode {
  const { colour, text, longestPath = PATH_IN_CELL } = props;
  const shown = endOfPath(text, longestPath);
  return (
    <>
      <span class="swatch" style={{ backgroundColor: colour }} />
      <bdi title={shown === text ? undefined : text}>{shown}</bdi>
    </>
  );
}

export function CommunityLink({ tag, text }: { tag: CommunityTag; text?: string }): VNode {
  const store = useStore();
  return (
    <Link
      title={tag.name}
      onClick={(event) => store.goTo({ kind: 'community', index: tag.community }, isAdding(event))}
    >
      <Name colour={tag.colour} text={text ?? tag.name} />
      {text === undefined && ` (#${tag.number})`}
    </Link>
  );
}

export function NodeLink({ tag: { node, label, community } }: { tag: NodeTag }): VNode {
  const store = useStore();
  return (
    <Link
      title={`In ${community.name}`}
      onClick={(event) => store.goTo({ kind: 'node', index: node }, isAdding(event))}
    >
      <Name colour={community.colour} text={label} />
    </Link>
  );
}

/** The last item of a list that is cut short. */
export function More({ count }: { count: number }): VNode | null {
  return count > 0 ? <li class="quiet">and {countText(count)} more</li> : null;
}

/** Shows nothing for an empty list. */
export function Nodes(props: {
  id: string;
  title: string;
  explanation?: string;
  list: NodeList;
}): VNode | null {
  const { id, title, explanation, list } = props;
  if (list.total === 0) return null;
  return (
    <>
      <h3 title={explanation}>{title}</h3>
      <ul id={id} class="chips">
        {list.nodes.map((tag) => (
          <li key={tag.node}>
            <NodeLink tag={tag} />
          </li>
        ))}
        <More count={list.total - list.nodes.length} />
      </ul>
    </>
  );
}

export function Facts({ facts }: { facts: readonly Fact[] }): VNode {
  return (
    <dl>
      {facts.map(({ title, communities, text, explanation }) => (
        <>
          <dt title={explanation ?? title}>{title}</dt>
          <dd title={explanation}>
            {communities?.map((tag) => (
              <CommunityLink tag={tag} />
            ))}
            {text}
          </dd>
        </>
      ))}
    </dl>
  );
}

/** Names a limit on what is shown, with a button that removes it. */
export function Chip(props: {
  id: string;
  title: string;
  onRemove: () => void;
  children: ComponentChildren;
}): VNode {
  return (
    <span class="chip">
      <span>{props.children}</span>
      <IconButton id={props.id} icon="close" title={props.title} onClick={props.onRemove} />
    </span>
  );
}

/** Shows nothing unless the user has chosen nodes to label. */
export function ClearLabels({ id }: { id: string }): VNode | null {
  const store = useStore();
  const count = store.view.value.labelled?.length;
  if (!count) return null;
  return (
    <Link id={id} onClick={() => store.changeView({ labelled: undefined })}>
      Clear {counted(count, 'chosen label')}
    </Link>
  );
}

import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { literal } from '../../src/core/filter';
import { OPTION_SPECS, type OptionName } from '../../src/core/options';
import type { Frame, Point } from '../../src/present/picture/scene';
import { UNLIMITED, type PictureItem, type PictureView } from '../../src/present/picture/view';
import { isJudgedUnasked } from '../../src/present/verdict-text';
import type { SavedState } from '../../src/runtime/panel/saved-state';
import type { Edit } from '../../src/runtime/panel/schemas';
import { Answer } from './answer';
import { FigureState } from './figure';
import { fileNameOf } from './file-name';
import type { FilterOption } from './filters';
import { FlowState } from './flow';
import { SubCommunityTree, type Part } from './sub-community-tree';
import { indicesOf, SessionStore, type Activity, type Page } from './session-store';
import { Table } from './table';

const FLOW_SIDE = { beside: 0.58, below: 0.56 };

/** The panel's whole state, and all that the user can do to it. It knows nothing of the DOM. */
export class Store extends SessionStore {
  readonly searchText = signal('');
  /** A selected item that the picture has yet to bring into sight. */
  readonly toReveal = signal<PictureItem>();
  /** An option whose control has yet to take the focus. */
  readonly toFocus = signal<OptionName>();
  /** The layout that the picture is waiting for. */
  readonly layout = signal<Activity>();
  /** What is under the pointer in the picture, and where. */
  readonly hovered = signal<Point & { readonly item: PictureItem }>();
  readonly isPacked = computed(() => this.session.value?.isPacked === true);
  readonly side = this.savedPart('side');
  private readonly chosenTab = this.savedPart('tab');
  /** Without a result there is nothing to draw or list, and the options may hold the remedy. */
  readonly tab = computed(() => {
    const tab = this.chosenTab.value;
    if (this.isEmpty.value) return tab === 'checks' ? tab : 'options';
    return tab === 'flow' && !this.slices.value ? 'communities' : tab;
  });
  /** The side pane's share of the panel. */
  readonly shares = computed(() =>
    this.tab.value === 'flow' ? (this.saved.value.flowSide ?? FLOW_SIDE) : this.side.value,
  );

  readonly node = this.askInSlice('nodeDetails', () => this.onlySelected('node'));
  readonly community = this.askInSlice('communityCard', () => this.onlySelected('community'));
  readonly matches = this.askInSlice('findNodes', () => this.searchText.value.trim() || undefined);

  /** The selected communities, or the community of the selected node. */
  readonly selectedCommunities = computed(() => {
    const node = this.node.value;
    return node ? [node.community.community] : indicesOf(this.selection.value, 'community');
  });

  /** Two selected nodes, and whether they are kept together or apart. */
  readonly pair = this.askInSlice('pairDetails', () => {
    const [one, other] = indicesOf(this.selection.value, 'node');
    return other === undefined ? undefined : { one, other };
  });

  readonly selectedTags = this.ask('tagsOf', () => indicesOf(this.selection.value, 'community'));
  readonly edgesBetween = this.askInSlice('edgesBetween', () => {
    const [one, other, third] = indicesOf(this.selection.value, 'community');
    return other === undefined || third !== undefined ? undefined : { one, other };
  });
  readonly hoverText = this.askInSlice('hoverText', () => this.hovered.value?.item);
  readonly pictureChoices = this.ask('pictureChoices', () => ({}));
  readonly shownTags = this.ask('tagsOf', () => this.view.value.communities?.slice(0, 1));
  readonly centreLabel = this.ask('labelOf', () => this.view.value.neighbourhood?.id);

  /** Names the partition that is shown. */
  private readonly partition = computed(() =>
    [this.shown.value?.run, this.shown.value?.partition].join(),
  );
  /** The partition whose verdict the user has asked for. */
  private readonly judged = signal<string>();
  readonly wantsVerdict = computed(() => {
    const graph = this.summary.value?.graph;
    const isUnasked = this.session.value?.givesVerdict && graph && isJudgedUnasked(graph);
    if (this.slices.value) return false;
    return isUnasked === true || this.judged.value === this.partition.value;
  });
  /** Asked for only once the picture is drawn, so that it never delays that. */
  readonly verdict = new Answer(
    () => {
      const [shown, partition] = [this.shown.value, this.partition.value];
      const isReady = this.canChange.value && this.stage.value !== 'running' && !this.layout.value;
      if (!shown || !isReady || !this.wantsVerdict.value) return undefined;
      return {
        key: `${shown.run}/${shown.revision}`,
        send: async (control) => ({ partition, parts: await this.host.judge(shown, control) }),
      };
    },
    (error) => this.fail(error),
  );
  readonly verdictParts = computed(() => {
    const answer = this.verdict.value;
    return answer?.partition === this.partition.value ? answer.parts : undefined;
  });

  readonly methods = this.ask('methods', () => {
    const input = {
      file: fileNameOf(this.saved.value.uri),
      moreFiles: this.session.value?.files?.slice(1),
      isJudged: !!this.verdictParts.value,
    };
    return this.canChange.value ? input : undefined;
  });

  /** Whether the flow's columns are the slices around the chosen one, and not spread over all. */
  readonly isFlowNear = signal(false);
  private readonly flowRequest = computed(() => {
    const around = this.isFlowNear.value ? (this.slice.value ?? 0) : undefined;
    return this.slices.value && ({ of: 'slices', around } as const);
  });
  readonly events = this.ask('flowEvents', () => this.flowRequest.value);
  readonly support = this.ask('supportTable', () => this.flowRequest.value);
  readonly sliceFlow = new FlowState({
    scope: () => [this.partition.value, this.flowRequest.value?.around].join(),
    request: () => this.flowRequest.value && { ...this.flowRequest.value, keep: this.kept() },
    askFlow: (input) => this.ask('flow', input),
    askNodes: (input) => this.ask('flowNodes', input),
  });

  /** Set until the comparison has come into sight. */
  readonly wantsComparison = signal(false);
  readonly comparison = this.askInSlice('comparison', () => this.summary.value?.truth && {});
  readonly comparisonFlow = new FlowState({
    scope: () => [this.partition.value, this.slice.value].join(),
    request: () => this.summary.value?.truth && { of: 'comparison', keep: this.kept() },
    askFlow: (input) => this.askInSlice('flow', input),
    askNodes: (input) => this.askInSlice('flowNodes', input),
  });

  /** The option for which the user is writing a new filter. */
  readonly addedFilter = signal<FilterOption>();
  readonly filterChoices = this.ask('filterChoices', () => this.addedFilter.value && {});

  readonly communityTable = new Table({
    order: () => this.saved.value.communityOrder ?? { column: 'community', descending: false },
    setOrder: (communityOrder) => this.save({ communityOrder }),
    selected: () => this.selectedCommunities.value.at(-1),
    ask: (request) => this.askInSlice('communityTable', request),
  });

  /** The community or sub-community that the table of nodes is limited to. */
  readonly listed = signal<Part>();

  readonly nodeTable = new Table({
    order: () => this.saved.value.nodeOrder ?? { column: 'degree', descending: true },
    setOrder: (nodeOrder) => this.save({ nodeOrder }),
    selected: () => this.onlySelected('node'),
    ask: (request) =>
      this.askInSlice('nodeTable', () => ({ ...request(), path: this.listed.value?.path })),
  });

  readonly levels = new SubCommunityTree({
    depth: () => (this.canChange.value ? (this.summary.value?.levels?.depth ?? 1) : undefined),
    find: async (depth) =>
      (await this.work('Finding sub-communities', (control) =>
        this.query('findLevels', depth, control),
      )) === true,
  });

  /** What dropping the dragged node would do. */
  readonly dragged = signal<Edit>();

  /** Counts the sweeps, since a new one changes the answer below without a new revision. */
  private readonly sweepCount = signal(0);
  /** The sweep that belongs to this result, once the user has asked for one. */
  readonly knownSweep = this.ask('knownSweep', () => ({ count: this.sweepCount.value }));

  /** The picture's size, in pixels. */
  readonly frame = signal<Frame>();
  readonly figure = new FigureState(this.host, {
    wanted: this.savedPart('figure'),
    pictures: () => [
      'map',
      ...(this.slices.value ? (['flow'] as const) : []),
      ...(this.shown.value?.summary.truth ? (['comparison'] as const) : []),
      ...(this.knownSweep.value ? (['sweep'] as const) : []),
    ],
    snapshot: () => (this.canChange.value ? this.shown.value : undefined),
    framed: () => ({
      view: this.view.value,
      // Unless the user has zoomed, a figure for print takes the network's shape.
      frame: this.view.value.camera && this.frame.value,
      selection: this.selection.value,
    }),
    close: () => this.showFigure(undefined),
  });

  constructor(page: Page) {
    super(page);
    const anchors = computed(() => this.saved.value.anchors?.selection);
    effect(() => {
      const [frame, selection = []] = [this.frame.value, anchors.value];
      if (frame) this.notify('changeFraming', { frame, selection });
    });
    onChange(
      () => this.run.value,
      () => {
        this.hovered.value = undefined;
      },
    );
    onChange(
      () => this.partition.value,
      () => {
        this.listed.value = undefined;
        this.levels.reset();
      },
    );
  }

  /** With `add`, the item joins the selected ones of its kind, or leaves them. Of nodes, two stay. */
  select(item: PictureItem | undefined, add = false): void {
    const before = add ? this.selection.peek().filter(({ kind }) => kind === item?.kind) : [];
    const others = before.filter(({ index }) => index !== item?.index);
    const all = item && others.length === before.length ? [...before, item] : others;
    this.save({ selection: item?.kind === 'node' ? all.slice(-2) : all });
    this.levels.selected.value = undefined;
    this.anchor('selection');
  }

  /** Selects the item, and brings it into sight. */
  goTo(item: PictureItem, add = false): void {
    batch(() => {
      this.select(item, add);
      if (!add) this.toReveal.value = item;
    });
  }

  selectPart(part: Part): void {
    batch(() => {
      this.goTo({ kind: 'community', index: part.path[0] });
      this.levels.selected.value = part;
    });
  }

  /** Limits the picture to these communities, or else shows all. */
  showOnly(communities: readonly number[] | undefined): void {
    this.changeView({ ...UNLIMITED, communities, circles: undefined });
  }

  showNeighbourhood(id: string, steps: number): void {
    this.changeView({ ...UNLIMITED, neighbourhood: { id, steps }, circles: undefined });
  }

  /** Gives the node a label before all others, or takes that back. */
  toggleLabel(id: string): void {
    const { labelled: before = [] } = this.view.peek();
    const labelled = before.includes(id) ? before.filter((own) => own !== id) : [...before, id];
    this.changeView({ labelled: labelled.length > 0 ? labelled : undefined });
  }

  addFilter(option: FilterOption, text: string): void {
    const filters = this.options.peek()[option] ?? [];
    if (!filters.includes(text)) this.detect({ [option]: [...filters, text] });
  }

  leaveOut(id: string): void {
    this.addFilter('whereNode', `id!=${literal(id)}`);
  }

  resetView(): void {
    const { slice } = this.view.peek();
    this.setView(slice === undefined ? {} : { slice });
  }

  /** Without an index, all slices together. */
  showSlice(index: number | undefined): void {
    if (index === this.slice.peek()) return;
    this.changeView({ slice: index === undefined ? undefined : this.slices.peek()?.names[index] });
  }

  resizeSide(place: 'beside' | 'below', share: number): void {
    if (this.tab.peek() === 'flow')
      this.save({ flowSide: { ...this.shares.peek(), [place]: share } });
    else this.save({ side: { ...this.side.peek(), [place]: share } });
  }

  /** An empty name removes the name. */
  rename(community: number, name: string): void {
    const shown = this.shown.peek();
    if (!shown) return;
    this.host.connection
      .call('rename', { run: shown.run, revision: shown.revision, community, name })
      .catch((error: unknown) => this.fail(error));
  }

  /** Pins, pairs, merges or splits. */
  async edit(edit: Edit): Promise<void> {
    const shown = this.shown.peek();
    this.dragged.value = undefined;
    if (!shown) return;
    const halves = await this.work('Changing the partition', (control) =>
      this.host.edit(shown, edit, control),
    );
    // The next result selects both halves of a split, where the old hub would lead to only one.
    const selection = halves?.map((id) => ({ kind: 'community', id }) as const);
    if (selection) this.save({ anchors: { shown: [], ...this.saved.peek().anchors, selection } });
  }

  /** The verdict on a large graph, as work that shows its progress and can be stopped. */
  async judge(): Promise<void> {
    const [shown, partition] = [this.shown.peek(), this.partition.peek()];
    const parts =
      shown &&
      (await this.work('Checking the result', (control) => this.host.judge(shown, control)));
    if (parts) this.judged.value = partition;
  }

  async sweep(): Promise<void> {
    await this.work('Comparing resolutions', (control) => this.query('sweep', undefined, control));
    this.sweepCount.value++;
  }

  showStep(index: number): void {
    const run = this.run.peek();
    if (run === undefined) return;
    this.host.connection
      .call('showStep', { run, index })
      .catch((error: unknown) => this.fail(error));
  }

  changeView(change: Partial<PictureView>): void {
    this.setView({ ...this.view.peek(), ...change });
  }

  /** Opens the table of nodes on one community, or on all. */
  listMembers(part: Part | undefined): void {
    batch(() => {
      this.listed.value = part;
      this.nodeTable.turnTo(0);
      this.showTab('nodes');
    });
  }

  /** Nodes that have not moved have no value in this column, and so come last. */
  listMoved(): void {
    this.save({ nodeOrder: { column: 'movedFrom', descending: false } });
    this.listMembers(undefined);
  }

  showTab(tab: SavedState['tab']): void {
    this.save({ tab, side: { ...this.side.peek(), folded: false } });
  }

  /** Opens the part of the panel that holds the option's control. */
  showControl(option: OptionName): void {
    const { section } = OPTION_SPECS[option];
    batch(() => {
      if (section === 'reading') this.save({ readingOpen: true });
      else this.showTab(section === 'checks' ? 'checks' : 'options');
      this.toFocus.value = option;
    });
  }

  protected isInUse(): boolean {
    const signs = [this.view.value.communities, this.dragged.value, this.layout.value];
    return this.selection.value.length > 0 || signs.some(Boolean);
  }

  protected showComparison(): void {
    batch(() => {
      this.showTab('checks');
      this.wantsComparison.value = true;
    });
  }

  /** A selected community gets its own block in a flow. */
  private kept(): number[] {
    return indicesOf(this.selection.value, 'community');
  }

  private onlySelected(kind: PictureItem['kind']): number | undefined {
    const selection = this.selection.value;
    return selection.length === 1 ? indicesOf(selection, kind).at(0) : undefined;
  }
}

function onChange(read: () => unknown, action: () => void): void {
  const watched = computed(read);
  effect(() => {
    void watched.value;
    untracked(action);
  });
}

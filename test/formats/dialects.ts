/** Writes one small graph in every form that can be read. Nodes are indices into `names`. */
export interface Model {
  names: string[];
  edges: { source: number; target: number; weight: number }[];
  isWeighted: boolean;
}

export interface TableStyle {
  separator: string;
  header: boolean;
  index: boolean;
  quoteAll: boolean;
  padding: boolean;
  decimalComma: boolean;
  preamble: string;
}

export function tableOf({ names, edges, isWeighted }: Model, style: TableStyle) {
  const { separator, header } = style;
  const cell = (value: string, isName: boolean) =>
    (isName && style.quoteAll) || value.includes(separator) || /^[#%'({[]|["#]/.test(value)
      ? `"${value.replaceAll('"', '""')}"`
      : value;
  const rows = edges.map(({ source, target, weight }, row) => [
    ...(header && style.index ? [String(row)] : []),
    cell(names[source], true),
    cell(names[target], true),
    ...(isWeighted
      ? [cell(String(weight).replace('.', style.decimalComma ? ',' : '.'), false)]
      : []),
  ]);
  if (header)
    rows.unshift([
      ...(style.index ? ['id'] : []),
      'Source',
      'Target',
      ...(isWeighted ? ['Weight'] : []),
    ]);
  return (
    style.preamble +
    rows.map((row) => row.join(style.padding ? ` ${separator} ` : separator)).join('\n')
  );
}

const escaped = (name: string) => name.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function lines(
  { edges, isWeighted }: Model,
  write: (source: number, target: number, weight?: number) => string,
) {
  return edges
    .map(({ source, target, weight }) => write(source, target, isWeighted ? weight : undefined))
    .join('\n');
}

/** These keep the names as ids. */
export const NAMED_FORMATS: Record<string, (model: Model) => string> = {
  gml: (model) => {
    const ids = model.names.map(escaped);
    return `graph [\n${ids.map((id) => `node [ id "${id}" ]`).join('\n')}
${lines(model, (from, to, weight) => `edge [ source "${ids[from]}" target "${ids[to]}" ${weight ? `value ${weight}` : ''} ]`)}\n]`;
  },
  graphml: (model) => {
    const ids = model.names.map(escaped);
    return `<graphml><key id="w" for="edge" attr.name="weight"/><graph>\n${ids.map((id) => `<node id="${id}"/>`).join('\n')}
${lines(model, (from, to, weight) => `<edge source="${ids[from]}" target="${ids[to]}">${weight ? `<data key="w">${weight}</data>` : ''}</edge>`)}
</graph></graphml>`;
  },
  gexf: (model) => {
    const ids = model.names.map(escaped);
    return `<gexf><graph><nodes>\n${ids.map((id) => `<node id="${id}"/>`).join('\n')}</nodes><edges>
${lines(model, (from, to, weight) => `<edge source="${ids[from]}" target="${ids[to]}" ${weight ? `weight="${weight}"` : ''}/>`)}
</edges></graph></gexf>`;
  },
};

/** These number the nodes from 1. */
export const NUMBERED_FORMATS: Record<string, (model: Model) => string> = {
  pajek: (model) => `*Vertices ${model.names.length}\n*Edges\n${numberedRows(model)}`,
  mtx: (model) => {
    const { names, edges, isWeighted } = model;
    return `%%MatrixMarket matrix coordinate ${isWeighted ? 'real' : 'pattern'} symmetric\n${names.length} ${names.length} ${edges.length}\n${numberedRows(model)}`;
  },
  metis: ({ names, edges, isWeighted }) => {
    const rows = names.map((_, node) =>
      edges
        .filter(({ source, target }) => source === node || target === node)
        .map(
          ({ source, target, weight }) =>
            `${source + target - node + 1}${isWeighted ? ` ${weight}` : ''}`,
        ),
    );
    return `${names.length} ${edges.length}${isWeighted ? ' 1' : ''}\n${rows.map((row) => row.join(' ')).join('\n')}\n`;
  },
  dicts: (model) =>
    lines(
      model,
      (from, to, weight) => `${from + 1} ${to + 1} {${weight ? `'weight': ${weight}` : ''}}`,
    ),
  konect: (model) =>
    `% sym ${model.isWeighted ? 'posweighted' : 'unweighted'}\n${numberedRows(model)}`,
};

function numberedRows(model: Model) {
  return lines(model, (from, to, weight) => `${from + 1} ${to + 1} ${weight ?? ''}`);
}

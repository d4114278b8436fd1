/** What a result can be written as, by the ending of the file. It imports no writer, for the menus. */
export const EXPORTS = {
  csv: { title: 'CSV', description: "Each node's community, for a spreadsheet" },
  json: { title: 'JSON', description: 'The full report' },
  gml: { title: 'GML', description: 'The graph with communities, for igraph, networkx and yEd' },
  graphml: { title: 'GraphML', description: 'The graph with communities, for most programs' },
  gexf: { title: 'GEXF', description: 'The graph with communities, for Gephi' },
  cyjs: { title: 'Cytoscape JSON', description: 'The graph with communities, for Cytoscape' },
  png: { title: 'PNG', description: 'The picture, at print resolution' },
  svg: { title: 'SVG', description: 'The picture, as a drawing to edit' },
  pdf: { title: 'PDF', description: 'The picture, as vectors for a paper' },
  html: {
    title: 'HTML',
    description: 'One page with the map, search and the table, for any browser',
  },
} as const satisfies Record<string, { title: string; description: string }>;

export type ExportFormat = keyof typeof EXPORTS;

export const EXPORT_FORMATS = Object.keys(EXPORTS) as readonly ExportFormat[];

export const PICTURE_FORMATS = ['png', 'svg', 'pdf'] as const satisfies readonly ExportFormat[];

export type PictureFormat = (typeof PICTURE_FORMATS)[number];

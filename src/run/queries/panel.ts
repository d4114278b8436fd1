import type { AnswerOf, InputOf, QuestionName, View } from '../../protocol/questions';
import { exportText } from '../export';
import { figureText } from '../export-figure';
import type { ExportFormat } from '../export-formats';
import type { Result } from '../result';
import { summarise } from '../summary';
import { communityDetails, findNodes, markOfNode, nodeDetails } from './panel-nodes';
import { sceneAt } from './panel-scene';
import { crossingsOf, tablePage } from './panel-table';

function panelView(result: Result, { path, table }: InputOf<'panelView'>): View {
  return {
    summary: summarise(result),
    scene: sceneAt(result, path),
    table: tablePage(result, table),
    crossings: crossingsOf(result),
  };
}

function exportBytes(result: Result, format: ExportFormat): Uint8Array {
  return new TextEncoder().encode(exportText(result, format));
}

const answers: {
  [Name in QuestionName]: (result: Result, input: InputOf<Name>) => AnswerOf<Name>;
} = {
  panelView,
  sceneAt,
  tablePage,
  findNodes,
  nodeDetails,
  communityDetails,
  markOfNode,
};

export const panelQueries = { ...answers, exportBytes, figureText };

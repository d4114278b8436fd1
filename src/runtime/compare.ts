import { InputError, type Notice, type Refusal } from '../core/network/notice';
import { compareListings } from '../formats/groups/compare-listings';
import {
  comparisonDocumentOf,
  comparisonSections,
  comparisonSheetOf,
  type ComparisonDocument,
} from '../present/comparison-document';
import type { Section } from '../present/digest';
import type { PictureExport } from '../present/picture/requests';
import { SHEET_WRITERS, type FigureFile } from '../present/picture/sheet';
import type { PictureFormat } from './export-formats';
import type { Files } from './read-graph';
import type { FileSource } from './request';

export interface CompareRequest {
  readonly files: readonly [FileSource, FileSource];
  readonly wants: 'document' | 'sections';
  readonly pictures?: readonly (PictureExport & { readonly format: PictureFormat })[];
}

export interface Compared {
  readonly document?: ComparisonDocument;
  readonly sections?: readonly Section[];
  readonly notices: readonly Notice[];
  readonly pictures: readonly FigureFile[];
}

export type CompareAnswer = Compared | { readonly refusal: Refusal };

export async function compareFiles(
  { files: [first, second], wants, pictures = [] }: CompareRequest,
  files: Files,
): Promise<CompareAnswer> {
  try {
    const comparison = compareListings(await files.load(first), await files.load(second));
    return {
      document: wants === 'document' ? comparisonDocumentOf(comparison) : undefined,
      sections: wants === 'sections' ? comparisonSections(comparison) : undefined,
      notices: comparison.notices,
      pictures: pictures.map((input) =>
        SHEET_WRITERS[input.format](comparisonSheetOf(comparison, input), input.size),
      ),
    };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.reason };
    throw error;
  }
}

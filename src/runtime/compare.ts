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
import { sheetSvg, type Sheet } from '../present/picture/sheet';
import { pngOfSheet } from './queries/picture';
import type { Files } from './read-graph';
import type { FileSource } from './request';

export interface CompareRequest {
  readonly files: readonly [FileSource, FileSource];
  readonly wants: 'document' | 'sections';
  readonly pictures?: readonly (PictureExport & { readonly format: 'png' | 'svg' })[];
}

export interface Compared {
  readonly document?: ComparisonDocument;
  readonly sections?: readonly Section[];
  readonly notices: readonly Notice[];
  readonly pictures: readonly Picture[];
}

interface Picture {
  readonly bytes: Uint8Array;
  readonly notice?: Notice;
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
        pictureOf(comparisonSheetOf(comparison, input), input.format, input.size),
      ),
    };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.reason };
    throw error;
  }
}

function pictureOf(sheet: Sheet, format: 'png' | 'svg', size?: number): Picture {
  if (format === 'svg') return { bytes: new TextEncoder().encode(sheetSvg(sheet, size)) };
  return pngOfSheet(sheet, size);
}

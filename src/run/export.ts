import { figureText } from './export-figure';
import type { ExportFormat } from './export-formats';
import { reportText } from './report';
import type { Result } from './result';

export function exportText(result: Result, format: ExportFormat): string {
  switch (format) {
    case 'json':
      return reportText(result);
    case 'svg':
      return figureText(result, []);
  }
}

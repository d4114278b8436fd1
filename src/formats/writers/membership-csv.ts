import { escapeFormula } from '../spreadsheet-text';
import type { Membership } from './annotated-graph';
import { findingsOf } from './node-columns';

/** One row for each node: id, label, community, and whatever else the run found. */
export function membershipCsv(membership: Membership): string {
  const { ids, labels } = membership.network;
  const findings = findingsOf(membership);
  const header = ['id', 'label', ...findings.map(({ name }) => name)].join(',');
  const rows = ids.map((id, node) =>
    [id, labels[node], ...findings.map(({ valueOf }) => valueOf(node) ?? '')].map(cell).join(','),
  );
  const text = `${header}\n${rows.join('\n')}\n`;
  // Without the mark, Excel reads UTF-8 in the system's code page.
  return /[^\0-\x7f]/.test(text) ? `\ufeff${text}` : text;
}

/** Semicolons and tabs are quoted too, since a spreadsheet may split at them. */
function cell(value: string): string {
  const text = escapeFormula(value);
  return /[",;|\t\r\n#]|^[\s%/'({[]|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

import { joined } from '../../core/graph/grow';
import { packed } from './png';

/** The numbered objects of a PDF. It holds no date, so the same figure gives the same bytes. */
export class PdfFile {
  private readonly objects: Uint8Array[][] = [];

  /** The reference that the next object will get. */
  next(later = 0): string {
    return `${this.objects.length + 1 + later} 0 R`;
  }

  /** Adds a dictionary with these entries, and gives the reference to it. */
  add(entries: string): string {
    return this.addObject(bytesOf(`<<${entries}>>`));
  }

  addStream(entries: string, content: string | Uint8Array): string {
    const data = packed(typeof content === 'string' ? bytesOf(content) : content, 4);
    const head = `<<${entries}/Filter/FlateDecode/Length ${data.length}>>\nstream\n`;
    return this.addObject(bytesOf(head), data, bytesOf('\nendstream'));
  }

  bytes(trailer: string): Uint8Array {
    // Letters beyond ASCII in the second line tell other programs that the file is not text.
    const parts = [bytesOf('%PDF-1.4\n%\u00e2\u00e3\n')];
    let end = parts[0].length;
    const rows = this.objects.map((body, at) => {
      const row = `${String(end).padStart(10, '0')} 00000 n \n`;
      for (const part of [bytesOf(`${at + 1} 0 obj\n`), ...body, bytesOf('\nendobj\n')]) {
        parts.push(part);
        end += part.length;
      }
      return row;
    });
    const count = rows.length + 1;
    const table = `xref\n0 ${count}\n0000000000 65535 f \n${rows.join('')}`;
    const last = `trailer\n<</Size ${count}${trailer}>>\nstartxref\n${end}\n%%EOF\n`;
    return joined([...parts, bytesOf(table + last)]);
  }

  private addObject(...body: Uint8Array[]): string {
    return `${this.objects.push(body)} 0 R`;
  }
}

function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

import type { Path } from '../src/layout/scene';
import type { TableRequest } from '../src/protocol/questions';
import type { Selection } from '../src/protocol/saved-state';

/** What the parts of the panel can ask of the explorer. */
export interface Navigation {
  select(selection: Selection | undefined): void;
  open(path: Path): void;
  turnTable(request: TableRequest): void;
}

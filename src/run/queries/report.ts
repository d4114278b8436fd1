import { reportText } from '../report';
import type { Colouring } from '../request';
import type { Result } from '../result';
import { summarise } from '../summary';

function colouring({ network, partition, colourSlot }: Result): Colouring {
  return { ids: network.ids, slot: partition.community.map((community) => colourSlot[community]) };
}

export const reportQueries = { summary: summarise, reportText, colouring };

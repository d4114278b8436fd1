import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../core/network/notice';
import { flagOf } from '../core/options';
import { OptionError } from '../present/parse-options';
import { printedUnitsOf } from '../present/picture/print';
import { PICTURE_FORMATS } from '../runtime/export-formats';
import {
  figureOfFlags,
  type FigureFlag,
  type FigureValues,
  type NamedFigure,
} from '../runtime/figure-flags';
import { causeOf, usageFailure } from './exit';
import { FIGURE_FLAGS, PRINT_FLAGS } from './flags';

/** An HTML page starts with the view that these give. */
const PAGE_FLAGS: readonly FigureFlag[] = ['label', 'colourBy', 'sizeBy', 'slice', 'view'];

/** These hold the places of the nodes. */
const GRAPH_FORMATS = ['gml', 'graphml', 'gexf', 'cyjs'];

/** The figure that the flags describe. A flag that would have no effect is refused. */
export function figureOf(values: FigureValues, outputs: readonly string[]): NamedFigure {
  const formats = outputs.map((name) => extname(name).slice(1).toLowerCase());
  for (const name of FIGURE_FLAGS.filter((flag) => flag in values)) {
    const problem = problemWithOutput(name, values, formats) ?? problemWithPicture(name, values);
    if (problem) throw usageFailure(problem);
  }
  try {
    const view = values.view && jsonIn(values.view.toString());
    const figure = figureOfFlags({ ...values, view });
    printedUnitsOf(figure);
    return figure;
  } catch (error) {
    const isUsage = error instanceof OptionError || error instanceof InputError;
    throw isUsage ? usageFailure(error.message) : error;
  }
}

function problemWithOutput(
  name: FigureFlag,
  { picture }: FigureValues,
  formats: readonly string[],
): string | undefined {
  const isForPage = name === 'picture' ? !isFlow(picture) : PAGE_FLAGS.includes(name);
  const taking: string[] = [...PICTURE_FORMATS, ...(isForPage ? ['html'] : [])];
  // Every export has the names. Scripts for earlier releases may give --size with any output.
  if ((name === 'name' || name === 'size') && formats.length > 0) return undefined;
  if (name === 'picture' && picture === 'neutral') taking.push(...GRAPH_FORMATS);
  if (formats.some((format) => taking.includes(format))) return undefined;
  const names = taking.map((format) => format.toUpperCase());
  return `${flagOf(name)} needs a ${names.slice(0, -1).join(', ')} or ${names.at(-1)} as --output`;
}

function problemWithPicture(name: FigureFlag, values: FigureValues): string | undefined {
  const { picture, width } = values;
  if (name === 'fontSize' && !width)
    return '--font-size needs --width, since points are a size on paper';
  const isUnused = picture === 'matrix' ? name === 'sizeBy' : isFlow(picture);
  if (name === 'picture' || name === 'name' || PRINT_FLAGS.includes(name) || !isUnused)
    return undefined;
  if (name === 'slice') return `--picture ${String(picture)} shows all slices; leave out --slice`;
  return `${flagOf(name)} has no effect on --picture ${String(picture)}; leave it out`;
}

function isFlow(picture: FigureValues['picture']): boolean {
  return picture === 'flow' || picture === 'comparison';
}

function jsonIn(view: string): string {
  if (/^\s*'?\{/.test(view)) return view;
  try {
    const bytes = readFileSync(view);
    // Windows PowerShell writes UTF-16.
    return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  } catch (error) {
    throw usageFailure(`--view ${view} is neither JSON nor a file to read (${causeOf(error)})`);
  }
}

import { flagOf, OPTION_SPECS, type Options, type OptionValues } from '../core/options';

/** Names the option at fault and the values that it takes. */
export class OptionError extends Error {
  override readonly name = 'OptionError';
  readonly code = 'invalid-option';

  constructor(
    readonly option: string,
    message: string,
  ) {
    super(message);
  }
}

/**
 * Checks values from any source and fills in the defaults. Numbers may come as text; `undefined`
 * and `null` mean "not set". `nameOf` spells an option as its user knows it.
 */
export function parseOptions(
  given: Readonly<Record<string, unknown>>,
  nameOf: (name: string) => string = flagOf,
): Options {
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(OPTION_SPECS, key));
  if (unknown !== undefined) throw new OptionError(unknown, `${nameOf(unknown)} is not an option`);
  const options: Record<string, unknown> = {};
  // In the table's order, so that reports do not differ by the order of flags.
  for (const [name, spec] of Object.entries(OPTION_SPECS)) {
    // A remedy turns such an option off with '', since JSON has no `undefined`.
    const isOff = given[name] === '' && spec.kind === 'text' && spec.unset !== undefined;
    const value = isOff ? undefined : (given[name] ?? spec.default);
    const items: unknown[] = spec.kind === 'list' ? [value].flat() : [value];
    if (value === undefined || items.length === 0) continue;
    options[name] = parseValue(spec, value);
    if (options[name] === undefined) {
      const wrong = items.find((item) => parseValue(spec, item) === undefined) ?? value;
      throw new OptionError(
        name,
        `${nameOf(name)} takes ${describeValues(spec)}, not ${valueText(wrong)}`,
      );
    }
  }
  return options as unknown as Options;
}

/** JSON would turn NaN into null, and cannot hold a BigInt or an object that contains itself. */
function valueText(value: unknown): string {
  if (typeof value === 'number') return String(value);
  try {
    return JSON.stringify(value) ?? `this ${typeof value}`;
  } catch {
    return `this ${typeof value}`;
  }
}

export function describeValues(values: OptionValues): string {
  switch (values.kind) {
    case 'choice':
      return `${values.choices.slice(0, -1).join(', ')} or ${values.choices.at(-1)}`;
    case 'integer':
      return values.minimum < 0
        ? 'an integer'
        : `an integer from ${values.minimum} to ${values.maximum}`;
    case 'number':
      if (values.minimum < 0) return 'a number';
      return `a ${values.minimum > 0 && values.minimum < 1 ? 'positive ' : ''}number from ${values.minimum} to ${values.maximum}${values.or ? `, or ${values.or}` : ''}`;
    case 'text':
    case 'list':
      return values.takes;
    case 'switch':
      return 'true or false';
  }
}

/** Nothing if the value is not one of them. */
export function parseValue(values: OptionValues, value: unknown): unknown {
  switch (values.kind) {
    case 'choice':
      return values.choices.find((choice) => choice === value);
    case 'switch':
      return typeof value === 'boolean' ? value : undefined;
    case 'text': {
      const text = Number.isFinite(value) ? String(value) : value;
      if (typeof text !== 'string' || text === '') return undefined;
      return values.accepts?.(text) === false ? undefined : text;
    }
    case 'list': {
      const texts = [value].flat().map((item) => parseValue({ ...values, kind: 'text' }, item));
      return texts.includes(undefined) ? undefined : [...new Set(texts)];
    }
    case 'integer':
    case 'number': {
      if (values.kind === 'number' && value === values.or) return value;
      const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
      if (typeof number !== 'number') return undefined;
      if (values.kind === 'integer' && !Number.isInteger(number)) return undefined;
      return number >= values.minimum && number <= values.maximum ? number : undefined;
    }
  }
}

export function countText(count: number): string {
  return count.toLocaleString('en-US');
}

/** "1 node", "1,200 nodes". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${countText(count)} ${count === 1 ? one : many}`;
}

/** Rounding never leaves "-0.0000". */
export function decimalText(value: number, digits: number): string {
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

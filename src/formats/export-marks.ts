/**
 * The keys by which an exported graph is known again. Other programs need integer ids and distinct
 * labels in GML, so a node that has neither carries its own under these keys.
 */
export const EXPORT_MARKS = {
  version: 'galsVersion',
  id: 'galsId',
  label: 'galsLabel',
} as const;

export const EXPORT_VERSION = 1;

export interface Copy {
  readonly name: string;
  readonly license: 'MIT' | 'ISC';
  readonly holder: string;
}

/**
 * Other people's code inside a package's own files, by package. The bundler cannot see it, and the
 * package's licence file leaves it out. Look through a package's source when you add or update it.
 */
export const COPIED_CODE: Readonly<Record<string, readonly Copy[] | undefined>> = {
  '@microsoft/fast-foundation': [{ name: 'aurelia', license: 'MIT', holder: '2018 aurelia' }],
  birpc: [{ name: 'nanoid', license: 'MIT', holder: '2017 Andrey Sitnik' }],
  cytoscape: [
    { name: 'heap', license: 'MIT', holder: 'Xueqiao Xu' },
    {
      name: 'lodash',
      license: 'MIT',
      holder:
        'OpenJS Foundation and other contributors. Based on Underscore.js, copyright Jeremy Ashkenas, DocumentCloud and Investigative Reporters & Editors',
    },
    { name: 'gl-matrix', license: 'MIT', holder: '2015-2021 Brandon Jones, Colin MacKenzie IV' },
    {
      name: 'Babel',
      license: 'MIT',
      holder: '2014-present Sebastian McKenzie and other contributors',
    },
    { name: 'Thenable', license: 'MIT', holder: '2013-2014 Ralf S. Engelschall' },
    { name: 'jQuery', license: 'MIT', holder: 'OpenJS Foundation and other contributors' },
    { name: 'bezier-easing', license: 'MIT', holder: '2014-2026 Gaetan Renaudeau' },
    { name: 'Framer.js', license: 'MIT', holder: 'Koen Bok' },
  ],
  fflate: [{ name: 'UZIP.js', license: 'MIT', holder: 'Photopea' }],
  fontkit: [
    {
      name: 'HarfBuzz',
      license: 'MIT',
      holder: 'Behdad Esfahbod, Google, Red Hat and other contributors',
    },
  ],
  saxes: [{ name: 'sax', license: 'ISC', holder: 'Isaac Z. Schlueter and Contributors' }],
};

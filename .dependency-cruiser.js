const only = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    only('core-stands-alone', { path: '^src/core' }, { path: '^src/(?!core)' }),
    only('core-and-page-have-no-node', { path: '^src/(core|renderer)' }, { dependencyTypes: ['core'] }),
    only(
      'page-knows-only-the-contract',
      { path: '^src/renderer' },
      { path: '^src/main', pathNot: '^src/main/api/contract\\.ts$' },
    ),
    only('page-takes-only-types', { path: '^src/renderer' }, { path: '^src/main', dependencyTypesNot: ['type-only'] }),
    only('back-end-has-no-page', { path: '^src/main' }, { path: '^src/renderer' }),
    only('sql-stays-in-project', { pathNot: '^src/main/project' }, { path: 'node_modules/(@types/)?better-sqlite3' }),
    only('electron-stays-in-the-shell', { pathNot: '^src/(main/desktop|preload)' }, { path: 'node_modules/electron/' }),
    only(
      'processes-have-one-gateway',
      { pathNot: '^src/main/(video|cli/desktop-launch)' },
      { path: '^(node:)?child_process$' },
    ),
    only(
      'actions-know-no-way-in',
      { path: '^src/main/(actions|project|jobs|files|video|pictures)' },
      { path: '^src/main/(api|cli|browser|desktop)' },
    ),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};

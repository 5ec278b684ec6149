import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const proseOf = (page: string) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found);

/** As GitHub makes them. */
function anchorsOf(page: string): string[] {
  return matches(proseOf(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test('every relative link in the manual leads to a file, and to a heading in it', () => {
  const links = globSync(['README.md', 'docs/**/*.md'], { cwd: root }).flatMap((page) =>
    matches(proseOf(join(root, page)), /\]\((?!\w+:)([^)\s]+)\)/g).map((link) => ({ page, link })),
  );
  const broken = links.filter(({ page, link }) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(root, dirname(page), file) : join(root, page);
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(links.length).toBeGreaterThan(100);
  expect(broken).toEqual([]);
});

test('the architecture page names only files that exist, and every folder of the core and the back end', () => {
  const named = matches(proseOf(join(root, 'docs/architecture.md')), /`([\w.-]+\/[\w./-]*)`/g);
  const bases = ['', 'src', 'src/core', 'src/renderer'].map((base) => join(root, base));
  expect(named.filter((path) => !bases.some((base) => existsSync(join(base, path))))).toEqual([]);

  const foldersIn = (part: string) => [
    ...new Set(globSync('*/*', { cwd: join(root, 'src', part) }).map((file) => `${dirname(file)}/`)),
  ];
  const folders = [...foldersIn('core'), ...foldersIn('renderer'), ...foldersIn('main').map((one) => `main/${one}`)];
  expect(folders.filter((folder) => !named.includes(folder))).toEqual([]);
});

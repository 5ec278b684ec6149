// `npm run build:wasm` compiles the kernels in assembly/ into a module of the core, so that no file has to be found at run time.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import asc from 'assemblyscript/asc';

const root = resolve(import.meta.dirname, '..');
const OPTIONS = [
  '-O3',
  '--runPasses',
  'inlining-optimizing',
  '--enable',
  'simd',
  '--runtime',
  'stub',
  '--noAssert',
  '--importMemory',
  '--baseDir',
  root,
];

/** A kernel's bytes, in hexadecimal. */
export async function compileKernel(name: 'screen' | 'sight'): Promise<string> {
  let kernel = '';
  const { error, stderr } = await asc.main([`assembly/${name}.ts`, '--outFile', 'kernel.wasm', ...OPTIONS], {
    writeFile: (_, contents) => void (kernel = Buffer.from(contents).toString('hex')),
  });
  if (error) throw new Error(stderr.toString());
  return kernel;
}

if (import.meta.main) {
  const lines = [
    '// Made from assembly/ by `npm run build:wasm`. A test holds these to their source.',
    `export const SCREEN =\n  '${await compileKernel('screen')}';`,
    `export const SIGHT =\n  '${await compileKernel('sight')}';`,
  ];
  writeFileSync(resolve(root, 'src/core/simulation/pag/kernels.ts'), `${lines.join('\n')}\n`);
}

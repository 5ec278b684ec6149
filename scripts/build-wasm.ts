// `npm run build:wasm` compiles assembly/screen.ts into a module of the core, so that no file has to be found at run time.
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

/** The kernel's bytes, in hexadecimal. */
export async function compileKernel(): Promise<string> {
  let kernel = '';
  const { error, stderr } = await asc.main(['assembly/screen.ts', '--outFile', 'screen.wasm', ...OPTIONS], {
    writeFile: (_, contents) => void (kernel = Buffer.from(contents).toString('hex')),
  });
  if (error) throw new Error(stderr.toString());
  return kernel;
}

if (import.meta.main) {
  writeFileSync(
    resolve(root, 'src/core/simulation/pag/screen-kernel.ts'),
    `// Made from assembly/screen.ts by \`npm run build:wasm\`. A test holds it to its source.\nexport const KERNEL =\n  '${await compileKernel()}';\n`,
  );
}

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARSERS } from '../support/sample-files.ts';
import { misconduct, spoilt } from '../support/spoilt-files.ts';

test.each(Object.entries(PARSERS))('a spoilt %s file is read or refused, and never crashes', (_, [sample, parse]) => {
  parse(sample);
  fc.assert(
    fc.property(spoilt(sample), (text) => {
      expect(misconduct(parse, text)).toBeUndefined();
    }),
    { numRuns: 40 },
  );
});

// Each of these once hung, crashed or got through.
test.each([
  ['dxf', '20\n0\n42\n0.2\n10\n9\n20\n0\n', '2020\n0\n', /^line \d+: this LWPOLYLINE should have 3 corners/],
  ['dxf', '90\n3\n', '90\n1000000000\n', /^line \d+: this LWPOLYLINE should have 1000000000 corners/],
  ['dxf', 'ENDBLK\n0\nENDSEC', 'ENDBLK\n0\nENTITIES', /^line \d+: "SECTION" comes before the end of the SECTION/],
  ['dxf', '11\n5\n', '11\n-1e15\n', /^a LINE on the layer "w" has no real place/],
  ['dxf', 'ENDTAB', 'ENDTAB&', undefined],
  ['dxf', 'HATCH', 'constructor', undefined],
  ['dxf', '42\n0.2\n', '42\n0.2\n62\n1\n', undefined],
  ['wkt', '7 3', '7 1e308', /^line 1: expected a coordinate on Earth/],
  ['wkt', 'POLYGON', 'GEOMETRYCOLLECTION('.repeat(30_000), /^line 1: expected fewer collections/],
  ['ucy', '0 10 100', '0 -1e15 100', /^line 6: y1 is .* too large to be real/],
  ['cvat', '</attribute>', `</attribute${'a'.repeat(30_000)}>`, /^Line 4 is not valid XML .{1,200}$/],
])('case %#, in %s', (name, sound, fault, message) => {
  const [sample, parse] = PARSERS[name];
  expect(sample).toContain(sound);
  if (message) expect(() => parse(sample.replace(sound, fault))).toThrow(message);
  else expect(parse(sample.replace(sound, fault))).toEqual(parse(sample));
});

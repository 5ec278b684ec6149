import fc from 'fast-check';

fc.configureGlobal({ seed: 20_140_601, numRuns: 60 });

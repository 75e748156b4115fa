import fc from 'fast-check';
import { configure } from '../../src';

// PROPERTY_SCALE=100 PROPERTY_SEED=random npm test searches far wider than CI does.
const { PROPERTY_SCALE = '1', PROPERTY_SEED = '20261220' } = process.env;
fc.configureGlobal({
  numRuns: Math.ceil(100 * Number(PROPERTY_SCALE)),
  ...(PROPERTY_SEED === 'random' ? {} : { seed: Number(PROPERTY_SEED) }),
});

beforeEach(() =>
  configure({ bufferLimit: 2 ** 26, codegen: true, negativeIndex: 'allow', reuse: 'allow' }),
);

import { repeat } from '../../../../src';

test.each(['sum', 'minBy', 'maxBy', 'findLastIndex'])('%s refuses an endless input', (helper) => {
  expect(() => repeat(1)[helper](Number)).toThrow(`${helper}() cannot reach the end`);
});

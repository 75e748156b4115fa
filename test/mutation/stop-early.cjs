const { TestEnvironment } = require('jest-environment-node');

/** One failure kills a mutant, so the tests after it are skipped. Jest's own bail is per file. */
module.exports = class extends TestEnvironment {
  handleTestEvent({ name, test }) {
    if (name === 'test_fn_failure') this.hasFailed = true;
    if (name === 'test_start' && this.hasFailed) test.mode = 'skip';
  }
};

import * as deiter from '../../src';
import * as fn from '../../src/fn';
import { STEPS } from './helpers';

/**
 * Gives an iterator a method for each helper, which calls the step of `deiter/fn` whenever `useStep`
 * says so, and else the real method. So a test that is written with methods serves both forms.
 */
export function inForm(iterator, useStep = () => true) {
  const keepForm = (made) => {
    if (Array.isArray(made) && made[0]?.capability) return made.map(keepForm);
    return made?.capability ? inForm(made, useStep) : made;
  };
  const helper =
    (name) =>
    (...args) => {
      if (useStep()) return keepForm(fn[name](...args)(iterator));
      const fluent = deiter.from(iterator);
      return keepForm(Object.getPrototypeOf(fluent)[name].apply(fluent, args));
    };
  const combine = (name, ...args) => keepForm((useStep() ? fn : deiter)[name](...args));
  return Object.assign(iterator, { combine }, ...STEPS.map((name) => ({ [name]: helper(name) })));
}

/** Uses a step or a method by turns, as `choices` says. */
export function mixed(choices) {
  let turn = 0;
  return (iterator) => inForm(iterator, () => choices[turn++ % choices.length]);
}

/** Calls `concat`, `merge` or `zip` in the form that suits `iterator`. */
export function combine(name, iterator, ...args) {
  if (iterator.combine) return iterator.combine(name, ...args);
  return deiter[Symbol.asyncIterator in iterator ? `${name}Async` : name](...args);
}

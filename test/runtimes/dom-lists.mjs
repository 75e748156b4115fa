// The lists of a real page, from both ends. It throws at the first wrong answer.
export function checkDomLists({ from }, fn) {
  const { document, DataTransfer, File } = globalThis;
  const expect = (what, actual, expected) => {
    if (actual !== expected) throw new Error(`${what}: ${actual}, not ${expected}`);
  };
  const idsOf = (nodes) => nodes.map(({ id }) => id).join('');

  const box = document.body.appendChild(document.createElement('div'));
  box.innerHTML = '<p id="a"></p><p id="b"></p><p id="c"></p><p id="d"></p>';
  const frame = document.body.appendChild(document.createElement('iframe')).contentDocument;
  frame.body.innerHTML = box.innerHTML;

  const LISTS = {
    'a static NodeList': box.querySelectorAll('p'),
    'a live NodeList': box.childNodes,
    'an HTMLCollection': box.children,
    "another frame's NodeList": frame.querySelectorAll('p'),
  };
  for (const [name, list] of Object.entries(LISTS)) {
    expect(name, from(list).size, 4);
    expect(name, idsOf(from(list)), 'abcd');
    expect(name, idsOf(from(list).reverse()), 'dcba');
    expect(
      name,
      fn.pipe(
        list,
        fn.findLast((_, index) => index === 1),
      ).id,
      'b',
    );
  }

  const transfer = new DataTransfer();
  for (const name of ['old', 'new']) transfer.items.add(new File([], name));
  expect('a FileList', from(transfer.files).last().name, 'new');

  from(box.children)
    .reverse()
    .forEach((child) => child.remove());
  expect('children left', box.children.length, 0);
}

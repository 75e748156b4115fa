// The newest records of an IndexedDB store. A transaction ends at the first wait for anything else,
// so no cursor is held: each page is a transaction of its own, which starts after the last key.
import { fromEndsAsync, range } from 'deiter';
// A browser has these as globals.
import { IDBKeyRange, indexedDB } from 'fake-indexeddb';

const PAGE_SIZE = 100;
let transactions = 0;

function readPage(db, keys, direction) {
  transactions++;
  return new Promise((resolve, reject) => {
    const page = [];
    const request = db.transaction('messages').objectStore('messages').openCursor(keys, direction);
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const cursor = request.result;
      if (cursor) page.push(cursor.value);
      if (cursor && page.length < PAGE_SIZE) cursor.continue();
      else resolve(page);
    };
  });
}

async function* records(db, direction) {
  const bound = direction === 'next' ? 'lowerBound' : 'upperBound';
  for (let keys = null; ;) {
    const page = await readPage(db, keys, direction);
    yield* page;
    if (page.length < PAGE_SIZE) return;
    keys = IDBKeyRange[bound](page.at(-1).id, true);
  }
}

const db = await new Promise((resolve, reject) => {
  const request = indexedDB.open('chat');
  request.onerror = () => reject(request.error);
  request.onsuccess = () => resolve(request.result);
  request.onupgradeneeded = () => {
    const store = request.result.createObjectStore('messages', { keyPath: 'id' });
    for (const id of range(1, 251))
      store.add({ id, text: `message ${id}`, isPinned: id % 50 === 0 });
  };
});

const messages = fromEndsAsync({
  forward: () => records(db, 'next'),
  backward: () => records(db, 'prev'),
  compare: (a, b) => indexedDB.cmp(a.id, b.id),
});

const pinned = messages.filter(({ isPinned }) => isPinned);
for await (const { text } of pinned.reverse().take(3)) {
  await new Promise((resolve) => setTimeout(resolve, 10));
  console.log(text);
}
console.log(`${transactions} transactions`);
db.close();

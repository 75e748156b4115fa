// The newest rows of a SQLite table, from one query for each end. node:sqlite and better-sqlite3
// have the same prepare().iterate(), and need no finalize().
import { fromEnds, range } from 'deiter';
import sqlite from 'node-sqlite3-wasm';

const db = new sqlite.Database();
let rowsRead = 0;

/** Closing the iterator runs the `finally`, so no statement is left holding the table. */
function* query(sql) {
  const statement = db.prepare(sql);
  try {
    for (const row of statement.iterate()) {
      rowsRead++;
      yield row;
    }
  } finally {
    statement.finalize();
  }
}

try {
  db.exec('CREATE TABLE orders (id INTEGER PRIMARY KEY, time INTEGER, title TEXT)');
  db.exec('CREATE INDEX by_time ON orders (time, id)');
  for (const id of range(1, 10_000, { inclusive: true })) {
    db.run('INSERT INTO orders VALUES (?, ?, ?)', [id, id >> 2, `order ${id}`]);
  }

  // Times can tie, so the id is part of the order.
  const orders = fromEnds({
    forward: () => query('SELECT * FROM orders ORDER BY time, id'),
    backward: () => query('SELECT * FROM orders ORDER BY time DESC, id DESC'),
    compare: (a, b) => a.time - b.time || a.id - b.id,
  });
  for (const { id, title } of orders.reverse().take(3)) console.log(id, title);
  console.log(`${rowsRead} rows read`);
} finally {
  db.close();
}

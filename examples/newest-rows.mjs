// The newest rows of a LevelDB store, from its two one-way cursors.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ClassicLevel } from 'classic-level';
import { fromEndsAsync, range } from 'deiter';

const folder = await mkdtemp(join(tmpdir(), 'orders-'));
const db = new ClassicLevel(folder);

try {
  const orders = range(1, 10_000, { inclusive: true }).map((id) => ({
    type: 'put',
    key: String(id).padStart(5, '0'),
    value: `order ${id}`,
  }));
  await db.batch(orders.toArray());

  const rows = fromEndsAsync({
    forward: () => db.iterator(),
    backward: () => db.iterator({ reverse: true }),
    compare: ([a], [b]) => Number(a) - Number(b),
  });
  for await (const [key, value] of rows.reverse().take(3)) console.log(key, value);
} finally {
  await db.close();
  await rm(folder, { recursive: true });
}

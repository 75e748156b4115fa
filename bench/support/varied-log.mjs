import fs from 'node:fs';

const WORDS =
  `accepted after allocated block cache checkpoint client closed commit completed connection
container created deleted disk error failed file finished for from heartbeat host index instance invalid job
lease length memory message node of on opened out packet partition queue read received refused replica
request reset response retrying scheduler sending server session size snapshot socket started status
storage stream task thread time timeout to token transaction update user waiting worker write`.split(
    /\s+/,
  );

const CLASSES = ['ipc.Client', 'hdfs.DataNode', 'yarn.ContainerManager', 'kafka.LogCleaner'];
const LEVELS = ['INFO', 'INFO', 'INFO', 'DEBUG', 'INFO', 'WARN', 'INFO', 'ERROR'];
const STATUSES = [200, 200, 200, 200, 202, 204, 304, 400, 500];

/** Each is made of words, letters and digits that are common in the rest of the log. */
const RARE_LINES = [
  (time) => `${time} WARN [ipc] ipc.Client: retrying after connection reset by peer`,
  (time) => `${time} ERROR [main] java.lang.OutOfMemoryError: heap space`,
  (time) => `${time} FATAL [main] yarn.ContainerManager: task exited`,
  (time) => `${time} INFO nova.api "GET /v2/servers HTTP/1.1" status: 404  len: 176 time: 0.08`,
  (time) => `${time} ERROR [pool-2] storage: deadlock detected`,
  (time) => `${time} WARN [pool-7] storage: ошибка чтения`,
];

/** Writes about `bytes` of lines in five formats, of which one in 5,000 is rare. It is seeded. */
export function writeVariedLog(file, bytes) {
  let seed = 1;
  const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
  const pick = (list) => list[below(list.length)];
  const hex = () => below(2 ** 30).toString(16);
  const address = () => `10.${below(256)}.${below(256)}.${below(256)}`;
  const sentence = () => Array.from({ length: 3 + below(9) }, () => pick(WORDS)).join(', ');
  const formats = [
    (time) =>
      `${time} ${pick(LEVELS)} [pool-${below(9)}] org.apache.${pick(CLASSES)}: ${sentence()}`,
    (time) =>
      `${time} INFO nova.api [req-${hex()}-${hex()}] ${address()} "GET /v2/${hex()}/servers HTTP/1.1" ` +
      `status: ${pick(STATUSES)} len: ${below(4000)} time: 0.${below(1e7)}`,
    (time) =>
      `${time} sshd[${below(32_768)}]: ${sentence()} from ${address()} port ${below(65_536)}`,
    (time) =>
      `{"time":"${time}","level":"${pick(LEVELS)}","trace":"${hex()}","msg":"${sentence()}"}`,
    () => `\tat org.apache.${pick(CLASSES)}.${pick(WORDS)}(Handler.java:${below(900)})`,
  ];

  let clock = Date.UTC(2015, 9, 18, 17);
  const line = () => {
    const time = new Date((clock += below(5))).toISOString().slice(0, -1).replace('T', ' ');
    return `${pick(below(5000) === 0 ? RARE_LINES : formats)(time)}\n`;
  };
  fs.writeFileSync(file, '');
  while (fs.statSync(file).size < bytes) {
    fs.appendFileSync(file, Array.from({ length: 10_000 }, line).join(''));
  }
}

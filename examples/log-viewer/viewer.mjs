import { ByteMap } from './byte-map.mjs';
import { entriesOf, watched } from './log.mjs';
import { explain, whyNoEntries } from './problems.mjs';
import { sampleLog } from './sample.mjs';

const PAGE_SIZE = 100;
const SAMPLE_BYTES = 30e6;
const LONGEST_SHOWN = 20_000;

const HALF_A_TIME = 'To jump, fill in the whole time, with its seconds.';

const page = Object.fromEntries([...document.querySelectorAll('[id]')].map((e) => [e.id, e]));

let file;
/** The search on show: its query, its entries, and the controller that aborts it. */
let search;

function open(chosen) {
  if (!chosen) return;
  file = chosen;
  page.query.disabled = false;
  page.time.value = '';
  startSearch();
}

function startSearch() {
  search?.controller.abort();
  const controller = new AbortController();
  const map = new ByteMap(page.map, file.size);
  const blob = watched(file, (start, end) => {
    map.mark(start, end);
    page.read.textContent = `Read ${inUnits(map.bytesRead)} of ${inUnits(file.size)} in ${file.name}.`;
    page.progress.value = map.bytesRead / Math.max(file.size, 1);
  });
  const time = page.time.value ? page.time.valueAsNumber : undefined;
  const query = { filter: page.filter.value, time };
  const entries = entriesOf(blob, { ...query, signal: controller.signal });
  search = { query, entries, controller, isLoading: false, isOver: false };
  page.entries.replaceChildren();
  page.read.textContent = '';
  loadOlder(search);
}

/** Shows each entry as soon as it is found. A new search may abort this one at any await. */
async function loadOlder(current) {
  if (current.isLoading || current.isOver) return;
  current.isLoading = true;
  showStatus('Searching…', { isBusy: true });
  let status;
  try {
    let found = 0;
    for await (const lines of current.entries.borrow().take(PAGE_SIZE)) {
      if (current !== search) return;
      page.entries.append(render(lines));
      found++;
    }
    current.isOver = found < PAGE_SIZE;
    status = summary(current);
  } catch (error) {
    current.isOver = true;
    status = explain(error, file);
  }
  current.isLoading = false;
  if (current !== search) return;
  showStatus(status);
  loadIfNearEnd();
}

function loadIfNearEnd() {
  const { scrollHeight, scrollTop, clientHeight } = page.scroller;
  if (search && scrollHeight - scrollTop < 2 * clientHeight) loadOlder(search);
}

function render(lines) {
  const item = document.createElement('li');
  const text = lines.join('\n');
  item.textContent = text.slice(0, LONGEST_SHOWN);
  if (text.length > LONGEST_SHOWN) {
    const showRest = item.appendChild(document.createElement('button'));
    showRest.textContent = '… Show the rest';
    showRest.addEventListener('click', () => (item.textContent = text));
  }
  item.className = /\b(ERROR|WARN)/.exec(lines[0])?.[1].toLowerCase() ?? '';
  return item;
}

function summary({ query, isOver }) {
  if (page.time.validity.badInput) return HALF_A_TIME;
  const count = page.entries.childElementCount;
  if (count === 0) return whyNoEntries(query);
  const entries = `${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'}`;
  return `${entries}, newest first. ${isOver ? 'None is older.' : 'Scroll for older ones.'}`;
}

function showStatus(text, { isBusy = false } = {}) {
  page.status.textContent = text;
  page.progress.hidden = !isBusy;
}

function inUnits(bytes) {
  const power = [0, 1, 2, 3, 4].findLast((each) => bytes >= 1000 ** each) ?? 0;
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['bytes', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

async function generateSample() {
  page.sample.disabled = true;
  showStatus('Writing a sample…');
  const blocks = [];
  for (const block of sampleLog(SAMPLE_BYTES)) {
    blocks.push(new Blob([block]));
    await new Promise((resolve) => setTimeout(resolve));
  }
  page.sample.disabled = false;
  page.file.value = '';
  open(new File(blocks, 'sample.log'));
}

function openChosen() {
  const [chosen] = page.file.files;
  if (chosen !== file) open(chosen);
}

/** A time field sends no event of its own until all its parts are filled in. */
function checkTime() {
  if (page.time.validity.badInput) showStatus(HALF_A_TIME);
  else if (page.status.textContent === HALF_A_TIME) startSearch();
}

page.file.addEventListener('change', openChosen);
// To choose the same file again counts as cancelling, though it gives the file as it is now.
page.file.addEventListener('cancel', openChosen);
page.sample.addEventListener('click', generateSample);
page.filter.addEventListener('input', startSearch);
page.time.addEventListener('change', startSearch);
page.time.addEventListener('keyup', checkTime);
page.newest.addEventListener('click', () => open(file));
page.scroller.addEventListener('scroll', loadIfNearEnd);
addEventListener('resize', loadIfNearEnd);
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  const [dropped] = event.dataTransfer.files;
  if (!dropped) return;
  event.preventDefault();
  if (event.dataTransfer.items[0].webkitGetAsEntry()?.isDirectory) {
    return showStatus(`${dropped.name} is a folder. Drop one of the files in it.`);
  }
  page.file.value = '';
  open(dropped);
});

export function upTo(length) {
  const numbers = [];
  for (let n = 0; n < length; n++) numbers.push(n);
  return numbers;
}

export function* count(length) {
  for (let n = 0; n < length; n++) yield n;
}

const CITIES = ['Lagos', 'Lima', 'Oslo', 'Pune', 'Perth'];

/** Records in order of time. Two in three are paid. */
export function orders(length) {
  return upTo(length).map((id) => ({
    id,
    time: id * 10,
    city: CITIES[(id >> 2) % 5],
    customer: `customer ${(id * 7) % Math.ceil(length / 4)}`,
    price: ((id * 37) % 500) + 1,
    isPaid: id % 3 > 0,
    tags: ['new', 'gift', 'bulk'].slice(id % 3),
  }));
}

export function logText(length) {
  const line = ({ time, city, customer }) => `${time} INFO order from ${city} by ${customer}\n`;
  return orders(length).map(line).join('');
}

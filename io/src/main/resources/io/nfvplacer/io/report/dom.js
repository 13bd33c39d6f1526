// Builds elements. A name only ever becomes a text node or an attribute's value, never markup.

const byId = (id) => document.getElementById(id);

const printable = (text) =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

function assign(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

function fill(element, children) {
  element.replaceChildren();
  for (const child of children.flat()) {
    if (child) element.append(typeof child === 'string' ? printable(child) : child);
  }
  return element;
}

const html = (tag, attributes, ...children) => fill(assign(document.createElement(tag), attributes), children);

const svg = (tag, attributes, ...children) =>
  fill(assign(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes), children);

const amount = (value) => String(Math.abs(value) >= 1e4 ? Number(value.toFixed(2)) : Number(value.toPrecision(6)));

const traffic = (value) => `${amount(value)}\u00a0Mbps`;

const counted = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;

const sum = (values) => values.reduce((total, value) => total + value, 0);

const greatest = (values) => values.reduce((most, value) => Math.max(most, value), -Infinity);

function grouped(items, keyOf) {
  const sets = new Map();
  for (const item of items) {
    if (!sets.has(keyOf(item))) sets.set(keyOf(item), []);
    sets.get(keyOf(item)).push(item);
  }
  return sets;
}

const totals = (items, keyOf, amountOf) => new Map([...grouped(items, keyOf)].map(([key, own]) => [key, sum(own.map(amountOf))]));

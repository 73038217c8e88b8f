const body = document.querySelector("tbody"), chart = document.getElementById("chart");
const search = document.getElementById("search"), verdict = document.getElementById("verdict");
const language = document.documentElement.lang, collator = new Intl.Collator(language, {numeric: true});
const words = new Map([...body.rows].map(row => [row, [...row.cells].slice(0, -1).map(c => c.textContent).join("\n").toLowerCase()]));
const numberOf = cell => cell.dataset.number === undefined ? null : Number(cell.dataset.number);

function shape(name, attributes, text = "", parent = chart) {
  const element = parent.appendChild(document.createElementNS(chart.namespaceURI, name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.textContent = text;
  return element;
}

// One bar for each row that is shown, in the table's order.
function draw() {
  const bars = [...body.rows].filter(row => !row.hidden).map(row => [row, row.querySelector(".ratio")])
    .filter(([, cell]) => numberOf(cell) !== null);
  const top = Math.min(2, bars.reduce((most, [, cell]) => Math.max(most, numberOf(cell)), 1.1));
  const left = 36, bottom = 168, pitch = Math.min(90, (chart.clientWidth - left) / bars.length);
  const y = value => bottom - 158 * Math.min(value, top) / top, gap = pitch > 4 ? pitch / 5 : 0;
  const longest = bars.reduce((most, [row]) => Math.max(most, row.cells[0].textContent.length), 0);
  chart.replaceChildren();
  for (let value = 0; value <= top; value += 0.25) {
    shape("line", {x1: left, x2: "100%", y1: y(value), y2: y(value)});
    shape("text", {x: left - 5, y: y(value) + 4, "text-anchor": "end"}, value.toLocaleString(language));
  }
  bars.forEach(([row, cell], index) => {
    const x = left + index * pitch, name = row.cells[0].textContent, height = bottom - y(numberOf(cell));
    const bar = shape("rect", {x: x + gap, width: pitch - gap, y: bottom - height, height, class: row.dataset.verdict});
    shape("title", {}, `${name}: ${cell.textContent}`, bar);
    bar.onclick = () => {
      body.querySelector(".picked")?.classList.remove("picked");
      row.classList.add("picked");
      row.scrollIntoView({block: "center"});
    };
    if (index % Math.ceil((7 * longest + 8) / pitch) === 0) shape("text", {x: x + gap, y: bottom + 15}, name);
  });
  shape("line", {x1: left, x2: "100%", y1: y(1), y2: y(1), class: "limit"});
}

function filter() {
  const wanted = search.value.toLowerCase().split(/\s+/);
  for (const [row, text] of words) {
    row.hidden = Boolean(verdict.value && row.dataset.verdict !== verdict.value) || !wanted.every(word => text.includes(word));
  }
  document.getElementById("count").value = [...body.rows].filter(row => !row.hidden).length;
  draw();
}

// Rows with nothing in the column stay last either way.
function sort(heading) {
  const sign = heading.ariaSort === "ascending" ? -1 : 1;
  for (const other of heading.parentNode.cells) other.ariaSort = null;
  heading.ariaSort = sign > 0 ? "ascending" : "descending";
  const keyed = [...words.keys()].map(row => row.cells[heading.cellIndex])
    .map(cell => ({row: cell.parentNode, number: numberOf(cell), text: cell.textContent.replace("—", "")}));
  keyed.sort((a, b) => !a.text - !b.text || (a.number === null) - (b.number === null) ||
    sign * (a.number === null ? collator.compare(a.text, b.text) : a.number - b.number));
  body.replaceChildren();
  for (const {row} of keyed) body.append(row);
  draw();
}

for (const button of document.querySelectorAll("thead button")) button.onclick = () => sort(button.parentNode);
search.oninput = verdict.onchange = filter;
search.form.onsubmit = event => event.preventDefault();
onresize = draw;
filter();

const stops = [...document.querySelectorAll("nav .stop")];
const counter = document.querySelector(".stepper output");
const current = () => stops.findIndex((stop) => stop.hash === location.hash);

function show() {
  const at = current();
  stops.forEach((stop, index) => (index === at ? stop.setAttribute("aria-current", "true") : stop.removeAttribute("aria-current")));
  counter.value = `${at < 0 ? "–" : at + 1} / ${stops.length}`;
  // In a long table the change may lie far below the caption.
  const mark = document.querySelector(".change:target :is(del, ins)");
  if (mark && mark.getBoundingClientRect().top > 0.7 * innerHeight) mark.scrollIntoView({ block: "center" });
  // Only the list scrolls: on a narrow screen it stands in the page.
  const list = document.querySelector("nav");
  if (at >= 0) list.scrollTop += stops[at].getBoundingClientRect().top - list.getBoundingClientRect().top - list.clientHeight / 2;
}

function go(step) {
  const at = current() < 0 && step < 0 ? 0 : current();
  if (stops.length) location.hash = stops[(at + step + stops.length) % stops.length].hash;
}

if (counter) {
  document.getElementById("next").onclick = () => go(1);
  document.getElementById("previous").onclick = () => go(-1);
  addEventListener("hashchange", show);
  // By the key's place, so that a Russian layout works too.
  addEventListener("keydown", (event) => {
    const step = { KeyN: 1, KeyP: -1 }[event.code];
    if (step && !event.ctrlKey && !event.metaKey && !event.altKey) go(step);
  });
  show();
}

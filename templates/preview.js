(() => {
  let {version, digest} = document.currentScript.dataset;
  let place = null, controls = null, asking = null;
  const cells = new Map(); // of the list: what each showed last
  const one = selector => document.querySelector(selector);
  const all = selector => [...document.querySelectorAll(selector)];
  const top = element => element.getBoundingClientRect().top;

  // Tables and figures are renumbered as the note changes, so the reader's place is held by its steps.
  function remember() {
    if (one("#preview-errors")) return;
    const steps = all("main :is(.step, p)[id]").map(step => [step.id, top(step)]);
    const near = steps.filter(([, y]) => Math.abs(y) < 2 * innerHeight);
    near.sort(([, a], [, b]) => (a < 0) - (b < 0) || Math.abs(a) - Math.abs(b));
    place = {y: scrollY, steps: scrollY ? near : [], contents: one("nav")?.scrollTop};
    const sorted = one("th[aria-sort]");
    controls = one("#search") && {
      search: one("#search").value, verdict: one("#verdict").value, typing: document.activeElement === one("#search"),
      column: sorted?.cellIndex, clicks: sorted ? 1 + (sorted.ariaSort === "descending") : 0,
    };
  }

  function restore() {
    if (!place || one("#preview-errors")) return;
    if (controls && one("#search")) {
      one("#search").value = controls.search;
      one("#verdict").value = controls.verdict;
      one("#verdict").selectedIndex = Math.max(0, one("#verdict").selectedIndex);
      one("#search").oninput();
      for (let click = 0; click < controls.clicks; click++) all("thead button")[controls.column]?.click();
      if (controls.typing) one("#search").focus({preventScroll: true});
    }
    const [id, y] = place.steps.find(([id]) => document.getElementById(id)) ?? [];
    scrollTo(scrollX, id ? scrollY + top(document.getElementById(id)) - y : place.y);
    one("nav")?.scrollTo(0, place.contents);
  }

  function markList() {
    const headings = all("thead th").map(heading => heading.textContent);
    for (const row of all("tr[data-verdict]:not([data-verdict=unbuilt])")) {
      for (const cell of [...row.cells].slice(1, -1)) {
        const key = `${row.cells[0].textContent}\n${headings[cell.cellIndex]}`, before = cells.get(key);
        // The list fills in several steps, and a mark must last through those of one save.
        const changed = before && before.text !== cell.textContent ? saving() : before?.changed;
        cells.set(key, {text: cell.textContent, changed});
        cell.classList.toggle("changed", changed === saving());
      }
    }
  }
  const saving = () => version.split("-", 2).join();

  function countChanges() {
    const panel = one("#preview-changes"), root = document.documentElement;
    if (!panel) return;
    const places = [...new Set(all("main :is(ins, del, .redrawn)").map(mark => mark.closest(".step, p, tr, figure") ?? mark))];
    for (const row of all("main tr:has(del)")) {
      const kept = [...row.cells].flatMap(cell => [...cell.childNodes]).filter(node => node.nodeName !== "DEL");
      row.classList.toggle("gone", kept.every(node => !node.textContent.trim()));
    }
    panel.hidden = !places.length;
    panel.querySelector("output").value = places.length;
    panel.querySelector("button").onclick = () => {
      const line = innerHeight / 4, shown = places.filter(own => own.getClientRects().length);
      const atEnd = scrollY + innerHeight >= root.scrollHeight - 2;
      const next = (!atEnd && shown.find(own => top(own) > line + 2)) || shown[0];
      if (next) scrollBy(0, top(next) - line);
    };
    const box = panel.querySelector("input");
    box.checked = root.classList.contains("with-old");
    box.onchange = () => {
      remember();
      root.classList.toggle("with-old", box.checked);
      restore();
    };
  }

  function show(html) {
    const page = new DOMParser().parseFromString(html, "text/html"), script = page.getElementById("preview-script");
    version = script.dataset.version;
    if (script.dataset.digest === digest) return;
    digest = script.dataset.digest;
    script.remove();
    remember();
    const open = one("#preview-messages")?.open;
    document.documentElement.lang = page.documentElement.lang;
    document.documentElement.replaceChildren(page.head, page.body);
    // Parsed scripts never run. The braces let the list's own declare its names again.
    for (const parsed of all("script:not([src], [type])")) {
      parsed.replaceWith(Object.assign(document.createElement("script"), {text: `{\n${parsed.text}\n}`}));
    }
    one("#preview-messages")?.toggleAttribute("open", Boolean(open));
    markList();
    countChanges();
    restore();
  }

  // A browser has only six connections to a server, so a hidden tab gives its own up.
  async function follow() {
    const {signal} = asking = new AbortController();
    while (!signal.aborted) {
      try {
        const offline = !one("#preview-offline").hidden;
        const answer = await fetch(`${location.pathname}?after=${offline ? "" : version}`, {signal});
        if (answer.status !== 204) show(await answer.text());
        one("#preview-offline").hidden = true;
      } catch {
        if (signal.aborted) return;
        one("#preview-offline").hidden = false;
        await new Promise(resolve => setTimeout(resolve, 500));
      }
    }
  }

  document.addEventListener("visibilitychange", () => {
    asking?.abort();
    if (!document.hidden) follow();
  });
  markList();
  countChanges();
  if (!document.hidden) follow();
})();

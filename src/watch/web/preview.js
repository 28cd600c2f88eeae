// The preview page. Users' text reaches it only as JSON, and the document only through textContent.

/**
 * @typedef {{sheet: number, top: number, bottom: number}} Place
 * @typedef {{section: string, label: string, verdict: string, fails: boolean, ratio: string, place: ?Place}} Check
 * @typedef {{name: string, width: number, height: number}} Sheet
 * @typedef {{title: string, edition: string, tally: string, warnings: string, checks: Check[], sheets: Sheet[]}} Book
 * @typedef {Record<string, string>} Words
 * @typedef {{version: number, words: Words, book: ?Book, errors: string, unwritten: string}} State
 */

const PIXELS_PER_POINT = 1.5;
const SPOT_MARGIN_POINTS = 6;
const RECONNECT_MILLISECONDS = 1000;

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {string} tag @param {string} className @param {string} text */
const make = (tag, className = "", text = "") =>
  Object.assign(document.createElement(tag), { className, textContent: text });

const main = find("#sheets");
const spot = Object.assign(make("div"), { id: "spot" });

/** The sheets in or near the window. Only these have pictures. @type {Set<HTMLElement>} */
const near = new Set();
const observer = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const frame = /** @type {HTMLElement} */ (target);
      if (isIntersecting) {
        near.add(frame);
        draw(frame);
      } else {
        near.delete(frame);
        frame.querySelector("img")?.remove();
      }
    }
  },
  { root: main, rootMargin: "50% 0px" },
);

/** Swaps in a sheet's picture once it is ready. @param {HTMLElement} frame */
function draw(frame) {
  const source = frame.dataset.source ?? "";
  const old = frame.querySelector("img");
  const isCurrent = old?.getAttribute("src") === source;
  old?.classList.toggle("old", !isCurrent);
  if (isCurrent) return;
  // A picture that fails belongs to a build that has been replaced, and news of that is on its way.
  const picture = Object.assign(new Image(), { src: source, alt: "" });
  picture.onload = () => {
    if (frame.dataset.source !== source || !near.has(frame)) return;
    frame.querySelector("img")?.remove();
    frame.append(picture);
  };
}

/** Frames are reused and sized without their pictures, which keeps the scroll position. @param {Sheet[]} sheets */
function showSheets(sheets) {
  spot.remove();
  for (const frame of [...main.children].slice(sheets.length)) {
    observer.unobserve(frame);
    near.delete(/** @type {HTMLElement} */ (frame));
    frame.remove();
  }
  sheets.forEach(({ name, width, height }, index) => {
    const frame = /** @type {HTMLElement} */ (main.children[index] ?? main.appendChild(make("div", "sheet")));
    frame.dataset.source = `/sheets/${name}`;
    frame.style.width = `${width * PIXELS_PER_POINT}px`;
    frame.style.aspectRatio = `${width} / ${height}`;
    observer.observe(frame);
  });
  near.forEach(draw);
}

/** @param {Place} place @param {Sheet[]} sheets */
function jump({ sheet, top, bottom }, sheets) {
  /** @param {number} points */
  const share = (points) => `${(100 * points) / sheets[sheet].height}%`;
  spot.style.top = share(top - SPOT_MARGIN_POINTS);
  spot.style.height = share(bottom - top + 2 * SPOT_MARGIN_POINTS);
  main.children[sheet].append(spot);
  spot.scrollIntoView();
}

/** @param {Check[]} checks @param {Sheet[]} sheets @param {Words} words */
function showChecks(checks, sheets, words) {
  const list = document.createDocumentFragment();
  checks.forEach(({ section, label, verdict, fails, ratio, place }, index) => {
    if (section !== checks[index - 1]?.section) list.appendChild(make("section")).append(make("h2", "", section));
    const button = make("button", fails ? "ng fails" : verdict.toLowerCase());
    const mark = verdict === "OK" ? "✓ OK" : fails ? "✕ NG" : words.expected;
    button.append(make("span", "verdict", mark), make("span", "label", label), make("span", "ratio", ratio));
    if (place) button.onclick = () => jump(place, sheets);
    else Object.assign(button, { disabled: true, title: words.unprinted });
    list.lastElementChild?.append(button);
  });
  find("#checks").replaceChildren(list);
  find("#filter").hidden = checks.length === 0;
}

/** @param {State} state */
function show({ words, book, errors, unwritten }) {
  const { title = "tensetsu", edition = "plain", warnings = "", checks = [], sheets = [] } = book ?? {};
  document.documentElement.lang = words.lang;
  for (const element of document.querySelectorAll("[data-word]")) {
    element.textContent = words[element.getAttribute("data-word") ?? ""];
  }
  document.title = find("#title").textContent = title;
  Object.assign(find("#edition"), { hidden: edition === "plain", textContent: words[edition] ?? "" });
  // The verdict of an older build is never shown as the book's.
  const isAlarming = errors !== "" || checks.some((check) => check.fails);
  find("#tally").textContent = errors ? words.failed : (book?.tally ?? words.building);
  find("#tally").className = isAlarming ? "ng" : checks.length > 0 ? "" : "idle";
  for (const [id, text] of Object.entries({ errors, unwritten, warnings: errors ? "" : warnings })) {
    find(`#${id}`).hidden = text === "";
    find(`#${id} pre`).textContent = text.trimEnd();
  }
  find("#stale").hidden = !book;
  document.body.classList.toggle("stale", errors !== "");
  // While a restarted server has no pages yet, the old ones hold the scroll position.
  if (book) showSheets(sheets);
  else main.querySelectorAll("img").forEach((picture) => picture.classList.add("old"));
  showChecks(checks, sheets, words);
}

/** The server answers when it has something newer than what was seen. */
async function follow() {
  for (let seen = 0; ; ) {
    /** @type {?State} */
    const state = await fetch(`/state?seen=${seen}`).then((response) => response.json()).catch(() => null);
    find("#gone").hidden = state !== null;
    document.body.classList.toggle("gone", state === null);
    if (state === null) await new Promise((resolve) => setTimeout(resolve, RECONNECT_MILLISECONDS));
    else if (state.version !== seen) show(state);
    seen = state?.version ?? 0;
  }
}

follow();

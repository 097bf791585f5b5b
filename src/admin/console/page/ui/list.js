// Parts of a page that follow the server: tables with a search and pages.

import { encode } from "../server.js";
import { button, element, field, fill, input, messageOf, rememberFocus, table, whileTyping } from "./dom.js";

/** Keeps a page's choices in the address, for reloads and links. @param {string} page @param {Query} query */
export const remember = (page, query) => history.replaceState(null, "", `#${page}?${encode(query)}`);

/** After a change of the policy. */
export const refreshPage = () =>
  document.querySelectorAll("main .live").forEach((place) => place.dispatchEvent(new Event("refresh")));

/**
 * Keeps a part of the page in step with the latest call of `draw`, however its answers are ordered.
 * @param {HTMLElement} place
 * @param {() => Promise<Child>} draw
 * @returns {(isNewQuestion?: boolean) => Promise<void>} A new question first takes the old answer away.
 */
export function refresher(place, draw) {
  let latest = 0;
  async function refresh(isNewQuestion = false) {
    const turn = ++latest;
    if (isNewQuestion || !place.hasChildNodes()) fill(place, element("p", "empty", "Loading…"));
    place.ariaBusy = "true";
    const failure = (/** @type {unknown} */ error) => element("p", "empty problem", messageOf(error));
    const content = await draw().catch(failure);
    if (turn !== latest) return;
    const restoreFocus = place.contains(document.activeElement) ? rememberFocus() : undefined;
    fill(place, content).ariaBusy = null;
    restoreFocus?.();
  }
  place.tabIndex = -1;
  place.classList.add("live");
  place.addEventListener("refresh", () => refresh());
  return refresh;
}

/** @param {number} offset @param {number} size @param {number} total @param {(offset: number) => unknown} go */
export function pager(offset, size, total, go) {
  const last = lastOffset(size, total);
  const step = (/** @type {string} */ name, /** @type {number} */ to) =>
    Object.assign(
      button(name, () => go(to), "small"),
      { disabled: to === offset },
    );
  const [from, to, all] = [offset + 1, Math.min(offset + size, total), total].map((n) => n.toLocaleString());
  const steps = [
    step("First", 0),
    step("Previous", Math.max(0, offset - size)),
    step("Next", Math.min(last, offset + size)),
    step("Last", last),
  ];
  return total > 0 && element("div", "pager", element("span", "", `${from}–${to} of ${all}`), total > size && steps);
}

/** @param {number} size @param {number} total */
const lastOffset = (size, total) => Math.max(0, Math.ceil(total / size) - 1) * size;

/**
 * @template Item
 * @param {object} options
 * @param {(query: Query & {offset: number, limit: number}) => Promise<Page<Item>>} options.load
 * @param {string[]} options.headings
 * @param {(item: Item) => Child[]} options.row
 * @param {string} options.whenEmpty Said only if there is nothing at all.
 * @param {string} options.hint What the search looks at.
 * @param {string} [options.page] The page whose address keeps the choices.
 * @param {State} [options.state]
 * @param {Query} [options.fixed] What the address selects, with no control for it.
 * @param {Record<string, [string, Control]>} [options.filters] By parameter, each with its label.
 * @param {number} [options.size]
 * @param {string} [options.className]
 */
export function pagedList(options) {
  const { load, headings, row, whenEmpty, hint, page, state = {}, fixed, filters, size = 50, className } = options;
  const search = input(state.search, { type: "search", placeholder: hint });
  /** @type {[string, [string, Control]][]} */
  const controls = Object.entries({ search: ["Search", search], ...filters });
  const list = element("div", "card");
  let offset = Math.max(0, Math.trunc(Number(state.offset)) || 0);

  /** @returns {Promise<Child>} */
  async function draw() {
    const chosen = Object.fromEntries(controls.map(([name, [, control]]) => [name, control.value.trim()]));
    const asked = offset;
    if (page) remember(page, { ...fixed, ...chosen, offset: asked || undefined });
    const { total, items } = await load({ ...fixed, ...chosen, offset: asked, limit: size });
    // The last row of the last page has gone.
    if (asked > 0 && asked >= total && asked === offset && list.isConnected) {
      offset = lastOffset(size, total);
      return draw();
    }
    const none = Object.values(chosen).some(Boolean) ? "Nothing matches." : whenEmpty;
    return [table(headings, items.map(row), none, className), pager(asked, size, total, go)];
  }

  const refresh = refresher(list, draw);

  /** @param {number} to */
  function go(to) {
    offset = to;
    return refresh();
  }

  controls.forEach(([, [, control]]) => whileTyping(control, () => go(0)));
  void refresh();
  const fields = controls.map(([, [label, control]]) => field(label, control));
  return [element("div", "bar", fields), list];
}

/**
 * Searches and pages a list that has come whole.
 * @template Item @param {Item[]} all @param {(item: Item) => string} text
 * @param {Query & {offset: number, limit: number}} query
 * @returns {Page<Item>}
 */
export function pageOf(all, text, { search = "", offset, limit }) {
  const words = String(search).toLowerCase().split(/\s+/);
  const found = all.filter((item) => words.every((word) => text(item).toLowerCase().includes(word)));
  return { total: found.length, items: found.slice(offset, offset + limit) };
}

/**
 * For lists that have no total, and go back in time from a cursor.
 * @param {(cursor: string | undefined) => Promise<{content: Child, next?: string | number | null}>} load
 */
export function timeline(load) {
  const list = element("div", "card");
  /** @type {string[]} */
  let cursors = [];
  const go = (/** @type {string[]} */ to) => ((cursors = to), refresh());
  /** @type {() => Promise<void>} */
  const refresh = refresher(list, async () => {
    const { content, next } = await load(cursors.at(-1));
    const steps = [
      cursors.length > 0 && button("Newer", () => go(cursors.slice(0, -1)), "small"),
      next && button("Older", () => go([...cursors, String(next)]), "small"),
    ];
    return [content, steps.some(Boolean) && element("div", "pager", element("span", ""), steps)];
  });
  void refresh();
  return { list, restart: () => go([]) };
}

// Calls to the admin port, and the shapes of their answers.

import { element, fill, whileTyping } from "./dom.js";

/** @typedef {Record<string, string | number | boolean | undefined>} Query */
/** @typedef {Record<string, string | undefined>} Scope */
/** @typedef {{name: string, access: string, data_type?: string}} Attribute */
/**
 * @typedef {object} Limits
 * @property {string} [area]
 * @property {{layer: string, filter?: string}} [area_from]
 * @property {string} [spatial_filter]
 * @property {string} [catalog_mode]
 * @property {string} [layer_type]
 * @property {string} [read]
 * @property {string} [write]
 * @property {boolean} [write_inside]
 * @property {string} [default_style]
 * @property {string[]} [allowed_styles]
 * @property {Attribute[]} [attributes]
 * @property {string[]} [hide]
 * @property {Record<string, unknown>} [set]
 */
/** @typedef {{access: string, scope: Scope, limits?: Limits, name?: string, description?: string}} Rule */
/** @typedef {{name: string, type: string, is_geometry: boolean}} Column */
/** @typedef {{is_vector: boolean, styles: string[], bounds: number[] | null, columns: Column[]}} Layer */
/** @typedef {{wkt: string, vertices: number, outline: L.LatLngTuple[][][], repaired: string | null}} Area */
/** @template Item @typedef {{total: number, items: Item[]}} Page */

/** @param {Query} query */
export function encode(query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

/** Keeps a page's choices in the address, for reloads and links. @param {string} page @param {Query} query */
export const remember = (page, query) => history.replaceState(null, "", `#${page}?${encode(query)}`);

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body] Text and files go as they are, anything else as JSON.
 */
export async function send(method, path, body) {
  const isRaw = body === undefined || typeof body === "string" || body instanceof Blob;
  // A page opened with a password in its URL may not fetch relative to that URL.
  const response = await fetch(new URL(path, location.origin + location.pathname), {
    method,
    headers: isRaw ? {} : { "Content-Type": "application/json" },
    body: isRaw ? body : JSON.stringify(body),
  });
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.error ?? problem.exceptions?.[0]?.text ?? `The server answered ${response.status}`);
}

/** @param {string} path @param {Query} [query] @returns {Promise<any>} */
export const get = async (path, query = {}) => (await send("GET", `${path}?${encode(query)}`)).json();

/** @param {string} path @param {unknown} body @returns {Promise<any>} */
export const post = async (path, body) => (await send("POST", path, body)).json();

/** @param {string} name @returns {Promise<Layer | undefined>} */
export const describe = async (name) =>
  name ? get("console/calls/layer", { name }).catch(() => undefined) : undefined;

let lists = 0;

/**
 * Offers names as the user types.
 * @param {HTMLInputElement} control
 * @param {string | string[]} source One of the server's lists, or the names themselves.
 * @returns {HTMLElement} The control with its list.
 */
export function suggest(control, source) {
  const list = element("datalist", { id: `suggestions-${++lists}` });
  const show = (/** @type {string[]} */ names) =>
    fill(
      list,
      names.map((value) => element("option", { value })),
    );
  control.setAttribute("list", list.id);
  if (Array.isArray(source)) {
    show(source);
  } else {
    const search = async () => {
      /** @type {Page<{name: string}>} */
      const page = await get(`console/calls/${source}`, { search: control.value }).catch(() => ({ items: [] }));
      show(page.items.map((item) => item.name));
    };
    whileTyping(control, search);
    control.addEventListener("focus", search);
  }
  return element("span", "stack", control, list);
}

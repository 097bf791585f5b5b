// Calls to the admin port.

const PATIENCE = 120_000;

/** A call that has failed. Its status is 0 if no answer came. */
export class CallError extends Error {
  /** @param {number} status @param {string} message */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** Whether the server may have done the work all the same. @param {unknown} error */
export const isUnanswered = (error) => error instanceof CallError && (error.status === 0 || error.status >= 500);

/** The half of a session's secret that only this origin knows. The other half is a cookie. */
function token() {
  const random = () => Array.from(crypto.getRandomValues(new Uint32Array(8)), (part) => part.toString(16)).join("-");
  const known = localStorage.getItem("token") ?? random();
  localStorage.setItem("token", known);
  return known;
}

/** @type {(() => Promise<boolean>) | undefined} */
let signInAgain;

/** @param {() => Promise<boolean>} action Gives true if a call is worth repeating. */
export function whenSignedOut(action) {
  signInAgain = action;
}

/** @param {Query} query */
export function encode(query) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
}

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} [body] Text and files go as they are, anything else as JSON.
 * @param {Record<string, string>} [headers]
 * @returns {Promise<Blob>} The whole answer.
 */
export async function send(method, path, body, headers = {}) {
  const isRaw = body === undefined || typeof body === "string" || body instanceof Blob;
  const lost = () => Promise.reject(new CallError(0, "The connection to the server was lost"));
  // A page opened with a password in its URL may not fetch relative to that URL.
  const response = await fetch(new URL(path, location.origin + location.pathname), {
    method,
    headers: { ...headers, "X-CSRF-Token": token(), ...(isRaw ? {} : { "Content-Type": "application/json" }) },
    body: isRaw ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE),
  }).catch(lost);
  const content = await response.blob().catch(lost);
  if (response.ok) return content;
  if (response.status === 401 && !path.startsWith("console/session") && (await signInAgain?.())) {
    return send(method, path, body, headers);
  }
  throw new CallError(response.status, (await problemIn(content)) ?? `The server answered ${response.status}`);
}

/** The text of our own error, or of an OGC exception. @param {Blob} content @returns {Promise<string | undefined>} */
export async function problemIn(content) {
  const problem = await parse(content).catch(() => undefined);
  return problem?.error ?? problem?.exceptions?.[0]?.text;
}

/** @param {Blob} content @returns {Promise<any>} */
const parse = (content) =>
  new Response(content).json().catch(() => Promise.reject(new CallError(0, "The server's answer cannot be read")));

/** @param {string} path @param {Query} [query] */
export const get = async (path, query = {}) => parse(await send("GET", `${path}?${encode(query)}`));

/** @param {string} path @param {unknown} [body] @param {Record<string, string>} [headers] */
export const post = async (path, body, headers) => parse(await send("POST", path, body, headers));

/** @param {string} name @returns {Promise<Layer | undefined>} */
export const describe = async (name) =>
  name ? get("console/calls/layer", { name }).catch(() => undefined) : undefined;

/** @param {string | Blob} source WKT, or a file. @param {Query} [choice] @returns {Promise<Area>} */
export const readArea = (source, choice = {}) => post(`console/calls/area?${encode(choice)}`, source);

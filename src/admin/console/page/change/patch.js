// JSON merge patches (RFC 7396), which hold only what a form has changed.

/** @param {unknown} value @returns {value is Fields} */
export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {unknown} one @param {unknown} other */
export const isSame = (one, other) => JSON.stringify(one ?? null) === JSON.stringify(other ?? null);

/** A user's attribute may be called `constructor`. @param {unknown} fields @param {string} name */
const own = (fields, name) => (isObject(fields) && Object.hasOwn(fields, name) ? fields[name] : undefined);

/** @param {unknown} before @param {Fields} after @returns {Fields} */
export function difference(before, after) {
  const names = new Set([...Object.keys(isObject(before) ? before : {}), ...Object.keys(after)]);
  const changed = [...names].flatMap((name) => {
    const [old, now] = [own(before, name), own(after, name)];
    if (!isObject(now)) return isSame(old, now) ? [] : [[name, now ?? null]];
    const inner = difference(old, now);
    return Object.keys(inner).length > 0 ? [[name, inner]] : [];
  });
  return Object.fromEntries(changed);
}

/** Lists in which neither order nor repetition counts, so that two people's changes can both be kept. */
const SETS = ["roles", "groups", "hide", "manages"];

/**
 * The patch for a record that someone else has changed meanwhile. What they added to a set or took from it stays so.
 * @param {Fields} patch @param {unknown} seen @param {unknown} now @returns {Fields}
 */
export function rebase(patch, seen, now) {
  const rebased = Object.entries(patch).map(([name, mine]) => {
    const [old, theirs] = [own(seen, name), own(now, name)];
    if (isObject(mine)) return [name, rebase(mine, old, theirs)];
    if (!SETS.includes(name)) return [name, mine];
    const [base, wanted] = /** @type {unknown[][]} */ ([old ?? [], mine ?? []]);
    const kept = (theirs ?? []).filter(
      (/** @type {unknown} */ item) => !base?.includes(item) || wanted?.includes(item),
    );
    return [name, [...new Set([...kept, ...(wanted ?? []).filter((item) => !base?.includes(item))])]];
  });
  return Object.fromEntries(rebased);
}

/** Whether both patches set one field, so that the first would undo the second. @param {Fields} mine @param {Fields} theirs @returns {boolean} */
export const overlaps = (mine, theirs) =>
  Object.entries(mine).some(([name, value]) => {
    const other = own(theirs, name);
    if (isObject(value) && isObject(other)) return overlaps(value, other);
    return other !== undefined && !SETS.includes(name) && !isSame(value, other);
  });

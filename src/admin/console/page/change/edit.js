// Opens a record in a form, and proposes what the form has changed.

import { get } from "../server.js";
import { ask } from "../ui/dialog.js";
import { button } from "../ui/dom.js";
import { refreshPage } from "../ui/list.js";
import { difference } from "./patch.js";
import { showRecords } from "./records.js";
import { review } from "./review.js";

/** @param {Edit} edit @param {string} title @param {{seen?: Fields, closed?: AbortSignal}} [form] */
export function propose(edit, title, form) {
  const verb = edit.action === "delete" ? "Delete" : "Apply";
  return review({
    ...form,
    title,
    verb,
    edit,
    previewPath: "console/calls/preview",
    applyPath: "console/calls/change",
  });
}

/** @param {string} kind @param {string} [key] @returns {Promise<Versioned>} */
export const fetchRecord = (kind, key) =>
  get("console/calls/record", { kind, key }).catch((error) => (refreshPage(), Promise.reject(error)));

/**
 * A field goes into the patch only if the form's own value for it has changed. So what a form cannot show exactly,
 * or at all, stays as it is.
 * @param {object} options
 * @param {string} options.kind
 * @param {string} options.title
 * @param {(record?: any) => Form} options.form
 * @param {string} [options.key] Without it, the record is new.
 * @param {boolean} [options.large]
 */
export async function editRecord({ kind, title, form, key, large }) {
  const saved = key === undefined ? undefined : await fetchRecord(kind, key);
  const { view, value, check, extra } = form(saved?.record);
  const opened = value();

  /** @param {AbortSignal} closed */
  function submit(closed) {
    const patch = difference(saved || !kind.endsWith("rule") ? opened : {}, value());
    /** @type {Edit} */
    const edit = {
      kind,
      action: saved ? "change" : "add",
      version: saved?.version,
      patch,
      ...extra?.(),
      ...(saved && { key }),
    };
    return propose(edit, "Confirm the change", { seen: saved?.record, closed });
  }

  const isDirty = () =>
    Object.keys(difference(opened, value())).length > 0 || Boolean(extra?.().password || (!saved && extra?.().key));
  return ask({ title, content: view, verb: "Save", submit, check, isDirty, large });
}

/**
 * The buttons of a row.
 * @param {{kind: string, key: string, name: string, form: (record?: any) => Form, large?: boolean}} record
 */
export const editAndDelete = ({ kind, key, name, form, large }) => [
  button("Edit", () => editRecord({ kind, key, form, large, title: `Edit ${name}` }), "small", `Edit ${name}`),
  button("Delete", () => propose({ kind, key, action: "delete" }, `Delete ${name}?`), "small danger", `Delete ${name}`),
];

/** For an account that may only read. @param {string} kind @param {string} key */
export async function showRecord(kind, key) {
  const { record } = await fetchRecord(kind, key);
  return ask({ title: "In force now", content: showRecords([{ action: "", kind, key, after: record }]), large: true });
}

// Who is signed in, and the ways to sign in and out.

import { get, post, send, whenSignedOut } from "./server.js";
import { ask } from "./ui/dialog.js";
import { button, element, field, input, messageOf } from "./ui/dom.js";

/** @type {Account} */
export let account = { user: "", is_administrator: false, is_auditor: false, parts: [], can_sign_out: false };

/** Whether the account sees the whole policy, and not only the rules of its part. */
export const readsAll = () => account.is_administrator || account.is_auditor;

/** @returns {Promise<{account: Account | null, has_provider: boolean}>} */
const describeSession = () => get("console/session");

async function leaveForProvider() {
  sessionStorage.setItem("page", location.hash);
  location.assign((await post("console/session/provider")).url);
}

/** Finishes a sign-in if the provider has just sent the browser back. */
async function returnFromProvider() {
  const { code, state, error, error_description: why } = Object.fromEntries(new URLSearchParams(location.search));
  if (!state) return;
  history.replaceState(null, "", location.pathname + (sessionStorage.getItem("page") ?? ""));
  if (!code) throw new Error(`The provider has refused the sign-in: ${why ?? error}`);
  await post("console/session", { code: { code, state } });
}

/** @param {string} [name] */
function passwordForm(name) {
  const user = input(name, { required: true, autocomplete: "username", autocapitalize: "off", autofocus: !name });
  const password = input("", { required: true, type: "password", autocomplete: "current-password", autofocus: !!name });
  return {
    view: [field("User name", user), field("Password", password)],
    submit: () => post("console/session", { password: { user: user.value.trim(), password: password.value } }),
  };
}

/** @param {boolean} hasProvider @param {string} problem */
function signInPage(hasProvider, problem) {
  const { view, submit } = passwordForm();
  const alert = element("p", { className: "problem", role: "alert" }, problem);
  const report = (/** @type {unknown} */ error) => (alert.textContent = messageOf(error));
  const form = element("form", "card padded stack sign-in", [
    element("h1", "", element("img", { src: "console/page/icon.svg", alt: "" }), "Sign in to mapwarden"),
    view,
    alert,
    element("button", "primary", "Sign in"),
    hasProvider && button("Use single sign-on", () => leaveForProvider().catch(report)),
  ]);
  form.onsubmit = (event) => {
    event.preventDefault();
    submit().then(() => location.reload(), report);
  };
  return form;
}

/** Asks above whatever is open, so that no form is lost. @param {boolean} hasProvider */
async function signInAgain(hasProvider) {
  const { view, submit } = passwordForm(account.user);
  const isBack = async () => (await describeSession()).account?.user === account.user;
  const elsewhere = async () => {
    if (!(await isBack())) throw new Error("Sign in in the new tab first");
    return "done";
  };
  const link = element("a", { href: ".", target: "_blank" }, "Use single sign-on in a new tab");
  const isDone = await ask({
    title: "Your session has ended",
    content: [element("p", "", "Sign in again to go on where you were."), view, hasProvider && link],
    verb: "Sign in",
    submit,
    other: hasProvider ? { verb: "I have signed in", submit: elsewhere } : undefined,
  });
  if (!isDone) return false;
  if (await isBack()) return true;
  location.reload();
  return false;
}

export async function signOut() {
  await send("DELETE", "console/session");
  location.reload();
}

/** @returns {Promise<HTMLElement | undefined>} The sign-in page, unless someone is signed in. */
export async function openSession() {
  const problem = await returnFromProvider().then(() => "", messageOf);
  const { account: found, has_provider: hasProvider } = await describeSession();
  if (!found) return signInPage(hasProvider, problem);
  account = found;
  if (!readsAll() && account.parts.length === 0) {
    return signInPage(
      hasProvider,
      `The account ${account.user} is no administrator or auditor, and holds no admin rule.`,
    );
  }
  /** @type {Promise<boolean> | undefined} */
  let asking;
  whenSignedOut(() => (asking ??= signInAgain(hasProvider).finally(() => (asking = undefined))));
}

//! What one who is no administrator may do with one call: by admin rules, `workspace.*.a` and REST rules.

use http::Method;

use super::path::RestPath;
use super::route::{self, Route};
use crate::admin::error::quoted;
use crate::admin::{Error, Session, guard};
use crate::policy::{Permission, Policy, RestKey};

/// Below these, only the known routes are open, whatever a REST rule says. The last two lead to every password.
const GUARDED: [&str; 10] = [
    "workspaces",
    "namespaces",
    "layers",
    "layergroups",
    "styles",
    "seed",
    "masstruncate",
    "imports",
    "resource",
    "security",
];
/// Stands for a name that no rule spells out.
const ANY_OTHER: &str = "\0";

pub struct Rights<'a> {
    policy: &'a Policy,
    session: &'a Session,
    instance: &'a str,
    method: &'a Method,
    /// The REST rule that admits the caller by the name of the resource, and the path that it matches.
    admitted: Option<(&'a RestKey, String)>,
}

impl<'a> Rights<'a> {
    pub fn new(policy: &'a Policy, session: &'a Session, instance: &'a str, method: &'a Method) -> Self {
        Self { policy, session, instance, method, admitted: None }
    }

    /// The first REST rule that matches any spelling of the call decides.
    pub fn apply_rest_rules(&mut self, sent: &RestPath, route: Option<&Route>) -> Result<(), Error> {
        let (method, acls) = (self.method.as_str(), self.policy.acls());
        let mut paths =
            [sent.segments(), route::stem(sent).0].map(|it| format!("/{}", it.join("/"))).to_vec();
        paths.extend(route.into_iter().flat_map(Route::spellings));
        let mut keys = acls.rest.iter().map(|(key, _)| key);
        let first = keys.find_map(|key| Some((key, paths.iter().find(|path| key.matches(method, path))?)));
        self.admitted = None;
        let Some((key, path)) = first else { return Ok(()) };
        if acls.permits_rest(&self.session.caller, method, path) {
            // GeoServer's own manual opens `/**` to all who sign in, and leaves the rest to admin rights.
            self.admitted = self.spells_out(key, path, family(sent)).then(|| (key, path.clone()));
        } else if !key.matches(method, ANY_OTHER) {
            // `/**` only says what holds anyway: that the API is for administrators, of workspaces too.
            return Err(self
                .session
                .refusal(format!("the REST rule for {} does not admit you", quoted(&key.pattern))));
        }
        Ok(())
    }

    /// Whether the rule would not match with another name in the place of this one.
    fn spells_out(&self, key: &RestKey, path: &str, name: &str) -> bool {
        let renamed = |segment: &str| match segment.strip_prefix(name) {
            Some(rest) if rest.is_empty() || rest.starts_with([':', '.']) => format!("{ANY_OTHER}{rest}"),
            _ => segment.into(),
        };
        let mut segments: Vec<String> = path.split('/').map(Into::into).collect();
        let Some(named) = segments.iter_mut().skip(2).find(|segment| renamed(segment) != **segment) else {
            return false;
        };
        *named = renamed(named);
        !key.matches(self.method.as_str(), &segments.join("/"))
    }

    /// Whether a REST rule opens a path that is no known route.
    pub fn opens(&self, path: &RestPath) -> bool {
        self.admitted.is_some() && !GUARDED.contains(&family(path))
    }

    /// Whether there is anything at all that the caller manages.
    pub fn has_any(&self) -> bool {
        let caller = &self.session.caller;
        let mut layer_rules = self.policy.acls().layers.iter();
        let holds_acl =
            layer_rules.any(|(key, roles)| key.permission == Permission::Admin && roles.admit(caller));
        self.admitted.is_some()
            || (caller.user.is_some()
                && (holds_acl || guard::holds_admin_rule(self.policy, self.session, self.instance)))
    }

    /// A REST rule lets its roles read in any workspace that it matches, but write only in one that it names.
    pub fn manages(&self, workspace: &str) -> bool {
        // To GeoServer, `default` is another name of some workspace.
        if matches!(workspace.trim(), "" | "*" | "default") {
            return false;
        }
        let admitted = self.admitted.as_ref();
        admitted.is_some_and(|(key, path)| self.method.is_safe() || self.spells_out(key, path, workspace))
            || self.administers(workspace)
    }

    pub fn administers(&self, workspace: &str) -> bool {
        let (policy, caller) = (self.policy, &self.session.caller);
        caller.user.is_some()
            && (policy.acls().permits_layer(caller, Some(workspace), None, Permission::Admin)
                || policy.administers(&self.session.question(self.instance, workspace)))
    }

    pub fn check(&self, workspace: &str) -> Result<(), Error> {
        match workspace {
            _ if self.manages(workspace) => Ok(()),
            "default" => Err(self.session.refusal("name the workspace itself, in place of \"default\"")),
            _ => Err(self
                .session
                .refusal(format!("you do not administer the workspace {}", quoted(workspace)))),
        }
    }

    pub fn refusal(&self, what: &str) -> Error {
        self.session.refusal(format!("{what} needs an administrator"))
    }
}

/// The resource below `/rest` or `/gwc/rest`.
fn family(path: &RestPath) -> &str {
    let named = path.segments().into_iter().skip_while(|segment| *segment != "rest").nth(1);
    named.and_then(|segment| segment.split('.').next()).unwrap_or_default()
}

//! Why a sign-in failed, and whose it was. No password is checked here.

use smol_str::SmolStr;

use super::Cause;
use crate::auth::AuthError;
use crate::auth::credential::Credential;
use crate::policy::{Policy, User};

impl Cause {
    /// With the id of the URL key among the credentials, if the policy has it.
    pub(in crate::proxy) fn of_credentials(
        error: &AuthError,
        policy: &Policy,
        credentials: &[Credential],
    ) -> (Box<Self>, Option<SmolStr>) {
        let directory = policy.directory();
        let key = credentials.iter().find_map(|credential| credential.stored_key(policy));
        // Only a user of the policy is named, since an unknown name may be a password in the wrong field.
        let named = credentials.iter().find_map(|credential| match credential {
            Credential::Password { user, .. } => directory.user(user),
            _ => None,
        });
        let user = if matches!(error, AuthError::WrongKey) { key.map(|(user, _)| user) } else { named };
        let has_ended = |user: &User| directory.as_caller(user).has_ended();
        let (code, detail) = match (error, user) {
            (_, Some(user)) if !user.enabled => {
                ("disabled_account", format!("The account {} is disabled", user.name))
            }
            (_, Some(user)) if has_ended(user) => {
                ("expired_account", format!("The account {} has expired", user.name))
            }
            (AuthError::Disabled, _) => ("disabled_account", error.to_string()),
            (AuthError::Token(reason), _) if reason.ends_with("is disabled") => {
                ("disabled_account", error.to_string())
            }
            (AuthError::WrongKey, Some(user)) => {
                ("expired_key", format!("The URL key of {} has expired", user.name))
            }
            (AuthError::WrongKey, None) => {
                ("unknown_key", "The URL key was never issued, or has been revoked".into())
            }
            (AuthError::WrongPassword, Some(user)) => {
                ("wrong_password", format!("The password of {} is wrong", user.name))
            }
            (AuthError::WrongPassword, None) => (
                "unknown_user",
                "The policy has no user of that name, and no directory accepted the password".into(),
            ),
            _ => ("bad_credentials", error.to_string()),
        };
        let cause = Self { code, detail, layers: Vec::new(), account: user.map(|user| user.name.clone()) };
        (cause.into(), key.map(|(_, key)| key.id.clone()))
    }
}

//! Why a request was denied. This is for the administrator: the caller must not learn it.

use smol_str::SmolStr;

#[derive(Debug)]
pub struct Cause {
    /// One of the words that `docs/audit.md` lists.
    pub code: &'static str,
    pub detail: String,
    /// Those that were asked for and not granted.
    pub layers: Vec<String>,
    /// The user whose credentials were refused.
    pub account: Option<SmolStr>,
}

impl Cause {
    pub(super) fn of_sign_in(error: &crate::auth::AuthError) -> Box<Self> {
        Box::new(Self {
            code: "bad_credentials",
            detail: error.to_string(),
            layers: Vec::new(),
            account: None,
        })
    }
}

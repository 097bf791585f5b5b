//! One thing that a lint has found.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::policy::RuleId;

#[derive(Debug, Serialize, Deserialize, JsonSchema)]
pub struct Finding {
    pub lint: Kind,
    pub severity: Severity,
    /// The rule to look at, then those that bring the finding about. Empty for a finding about an ACL or a ceiling.
    pub rules: Vec<RuleId>,
    pub message: String,
    pub fix: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "LintKind")]
pub enum Kind {
    Shadowed,
    LimitWithoutAllow,
    Voided,
    WideningMerge,
    AnonymousWrite,
    PublicWildcard,
    Expired,
    NoGeometry,
    RepairedArea,
    UnknownService,
    UnknownLayer,
    UnknownColumn,
    UnknownStyle,
    Ceiling,
    StyleShowsHidden,
}

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    Warning,
    /// It may be meant, or needs a caller whom the directory does not hold.
    Note,
}

impl Finding {
    pub(super) fn warning(
        lint: Kind,
        rules: impl Into<Vec<RuleId>>,
        message: String,
        fix: impl Into<String>,
    ) -> Self {
        Self { lint, severity: Severity::Warning, rules: rules.into(), message, fix: fix.into() }
    }

    pub(super) fn note_unless(self, is_certain: bool) -> Self {
        Self { severity: if is_certain { self.severity } else { Severity::Note }, ..self }
    }
}

//! The `[[expect]]` tables of a policy file.

use toml::Spanned;

use super::document::{ExpectEntry, Name};
use super::spanned_error::SpannedError;
use crate::policy::{Expectation, Level};

pub(super) fn read(entries: Vec<Spanned<ExpectEntry>>, text: &str) -> Result<Vec<Expectation>, SpannedError> {
    let (mut line, mut counted) = (1, 0);
    let expectation = |entry: Spanned<ExpectEntry>| {
        let (start, entry) = (entry.span().start, entry.into_inner());
        if entry.limits.as_ref().is_some_and(|limits| limits.is_empty() == (entry.decision == Level::Limit)) {
            return Err(SpannedError(
                start,
                "limits are listed for decision = \"limit\", and only for that".into(),
            ));
        }
        line += text.get(counted..start).unwrap_or_default().matches('\n').count();
        counted = start;
        let [user, service, request, subfield, workspace] =
            [entry.user, entry.service, entry.request, entry.subfield, entry.workspace]
                .map(|name| Some(name?.0));
        let roles = entry.role.into_iter().chain(entry.roles).map(|role| role.0).collect();
        let ExpectEntry { layer: Name(layer), ip, date, decision, limits, .. } = entry;
        let date = date.map(|date| date.0);
        Ok(Expectation {
            line,
            user,
            roles,
            service,
            request,
            subfield,
            workspace,
            layer,
            ip,
            date,
            decision,
            limits,
        })
    };
    entries.into_iter().map(expectation).collect()
}

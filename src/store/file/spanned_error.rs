//! A problem at a place in a policy file.

/// A problem, and the offset in the text that it is at.
pub(super) struct SpannedError(pub(super) usize, pub(super) String);

impl SpannedError {
    pub(super) fn at<T>(place: &toml::Spanned<T>, problem: impl ToString) -> Self {
        Self(place.span().start, problem.to_string())
    }
}

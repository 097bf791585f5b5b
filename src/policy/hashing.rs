//! Lets an edit have its passwords hashed while it does not hold the store.

use std::collections::VecDeque;

use super::{Password, PolicyError};

/// How a draft gets the hashes of clear-text passwords.
#[derive(Default)]
pub struct Hashing {
    /// While this is `Some`, passwords are only noted, and the draft must be thrown away if there are any.
    noted: Option<Vec<String>>,
    ready: VecDeque<(String, Password)>,
}

impl Hashing {
    /// For a first run of an edit.
    pub fn deferred() -> Self {
        Self { noted: Some(Vec::new()), ..Self::default() }
    }

    pub fn is_owing(&self) -> bool {
        self.noted.as_ref().is_some_and(|noted| !noted.is_empty())
    }

    /// Hashes what was noted, for a second run of the same edit.
    pub fn settle(self) -> Result<Self, PolicyError> {
        let hashed = |clear: String| Password::hash(&clear).map(|hash| (clear, hash));
        Ok(Self {
            noted: None,
            ready: self.noted.into_iter().flatten().map(hashed).collect::<Result<_, _>>()?,
        })
    }

    pub fn hash(&mut self, clear: &str) -> Result<Password, PolicyError> {
        if let Some(noted) = self.noted.as_mut().filter(|_| !clear.is_empty()) {
            noted.push(clear.into());
            return Ok(Password::stand_in());
        }
        match self.ready.pop_front().filter(|(known, _)| known == clear) {
            Some((_, hash)) => Ok(hash),
            None => Password::hash(clear),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_first_run_hashes_nothing_and_a_second_takes_what_was_hashed_between() {
        let mut first = Hashing::deferred();
        assert!(first.hash("").is_err() && !first.is_owing());
        assert_eq!(
            ["tide", "tide"].map(|clear| first.hash(clear).unwrap()),
            [(); 2].map(|()| Password::stand_in())
        );
        assert!(first.is_owing() && !Password::stand_in().verify("tide"));

        let mut second = first.settle().unwrap();
        let ready: Vec<_> = second.ready.iter().map(|(_, hash)| hash.clone()).collect();
        assert_eq!(ready, ["tide", "tide"].map(|clear| second.hash(clear).unwrap()));
        assert!(ready[0] != ready[1] && ready[1].verify("tide"));
        assert!(second.hash("unforeseen").unwrap().verify("unforeseen") && !second.is_owing());
    }
}

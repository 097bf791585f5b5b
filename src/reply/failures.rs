//! Failures inside the replies to transactions, locks and processes, which are not always exception reports.

use super::error::ReplyError;
use super::markup::{Kind, Token, TokenFilter, unescape};
use super::report::{WITHHELD, is_harmless};

const MAX_MESSAGE: usize = 1 << 20;
/// GeoServer names a locked feature here, which may be one that the caller cannot see.
const LOCKED: &str = "Transaction does not have authorization for";

/// Withholds every message that is not known to be about the caller's own request.
#[derive(Default)]
pub struct Failures {
    /// The depth of the open message, and its text.
    message: Option<(usize, Vec<u8>)>,
    /// Whether the tokens lie in a process's outputs, where an element may have any name.
    in_outputs: bool,
}

/// Fails on the root of any document but an operation's response or a report.
fn check_root(token: &Token<'_>) -> Result<(), ReplyError> {
    let is_known = |name: &[u8]| name.ends_with(b"Response") || name.ends_with(b"ExceptionReport");
    match token.depth == 0 && token.opens() && !is_known(token.local_name()) {
        true => Err(ReplyError::Unexpected(super::sniff::FOREIGN.into())),
        false => Ok(()),
    }
}

impl TokenFilter for Failures {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        check_root(&token)?;
        if token.depth == 1 && token.opens() {
            self.in_outputs = token.local_name() == b"ProcessOutputs";
        }
        match &mut self.message {
            Some((depth, text)) if token.depth > *depth => {
                if matches!(token.kind, Kind::Text | Kind::CData) && text.len() < MAX_MESSAGE {
                    token.collect_text(text);
                }
                return Ok(());
            }
            Some((_, raw)) => {
                let text = unescape(raw);
                out.extend_from_slice(match &*text {
                    _ if text.contains(LOCKED) => {
                        b"A feature is locked. Send the id of its lock, or try again later."
                    }
                    _ if raw.len() < MAX_MESSAGE && is_harmless(&text) => raw,
                    _ => WITHHELD.as_bytes(),
                });
                self.message = None;
            }
            None => {
                let is_message =
                    matches!(token.local_name(), b"ExceptionText" | b"ServiceException" | b"Message");
                if is_message && token.opens() && !token.closes() && !self.in_outputs {
                    self.message = Some((token.depth, Vec::new()));
                }
            }
        }
        out.extend_from_slice(token.raw);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reply::markup::Markup;
    use crate::reply::rewrite::rewrite_in_chunks;

    fn finished(message: &str) -> String {
        let reply = format!(
            "<Response><total>3</total><Result><wfs:Message>{message}</wfs:Message></Result></Response>"
        );
        let finished = rewrite_in_chunks(Markup::new(Failures::default()), &reply, 7).unwrap();
        let inner = finished.strip_prefix("<Response><total>3</total><Result><wfs:Message>").unwrap();
        inner.strip_suffix("</wfs:Message></Result></Response>").unwrap().into()
    }

    #[test]
    fn only_a_message_about_the_request_is_kept() {
        assert_eq!(finished("Update error: Failing row contains (<b>7</b>, <![CDATA[secret]]>)"), WITHHELD);
        assert!(
            finished("Update error: Transaction does not have authorization for t:t.9")
                .starts_with("A feature is locked")
        );
        assert_eq!(finished("Invalid value for property a&amp;b"), "Invalid value for property a&amp;b");
    }
}

//! The replies of WPS.

use super::error::ReplyError;
use super::failures::Failures;
use super::markup::{Kind, Token, TokenFilter, unescape};
use crate::enforce::processes::{Claim, Offer};

const MAX_PROCESS: usize = 1 << 20;

/// Lists only the processes that are on offer.
pub struct Offerings {
    offer: Box<Offer>,
    /// The open `Process` element so far.
    held: Vec<u8>,
    identifier: Vec<u8>,
    in_identifier: bool,
}

impl Offerings {
    pub fn new(offer: Box<Offer>) -> Self {
        Self { offer, held: Vec::new(), identifier: Vec::new(), in_identifier: false }
    }
}

impl TokenFilter for Offerings {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        let is_process = token.depth == 2 && token.local_name() == b"Process";
        if self.held.is_empty() && !is_process {
            out.extend_from_slice(token.raw);
            return Ok(());
        }
        self.held.extend_from_slice(token.raw);
        if self.held.len() > MAX_PROCESS {
            return Err(ReplyError::TooLarge("a process"));
        } else if !matches!(token.kind, Kind::Text | Kind::CData) {
            self.in_identifier = token.depth == 3 && token.local_name() == b"Identifier" && !token.closes();
        } else if self.in_identifier {
            token.collect_text(&mut self.identifier);
        }
        if is_process && token.closes() {
            let (held, identifier) = (std::mem::take(&mut self.held), std::mem::take(&mut self.identifier));
            if self.offer.has(unescape(&identifier).trim()) {
                out.extend(held);
            }
        }
        Ok(())
    }
}

/// Reads an execution's id from its links, before the client can follow them.
pub struct Execution {
    claim: Claim,
    failures: Option<Failures>,
    in_outputs: bool,
}

impl Execution {
    pub fn new(claim: Claim) -> Self {
        Self { failures: claim.is_limited().then(Failures::default), claim, in_outputs: false }
    }
}

impl TokenFilter for Execution {
    fn token(&mut self, token: Token<'_>, out: &mut Vec<u8>) -> Result<(), ReplyError> {
        if token.depth == 1 && token.opens() {
            self.in_outputs = token.local_name() == b"ProcessOutputs";
        }
        // Anywhere else, a link may be the caller's own input, repeated.
        let link = match (token.depth, token.local_name()) {
            _ if !token.opens() => None,
            (0, b"ExecuteResponse") => token.attribute("statusLocation"),
            (3, b"Reference") if self.in_outputs => token.attribute("href").or(token.attribute("xlink:href")),
            _ => None,
        };
        let query = link.as_deref().and_then(|link| link.split_once('?')).map_or("", |(_, query)| query);
        if let Some((_, id)) = form_urlencoded::parse(query.as_bytes()).find(|(key, _)| key == "executionId")
        {
            self.claim.settle(&id);
        }
        match &mut self.failures {
            Some(failures) => failures.token(token, out)?,
            None => out.extend_from_slice(token.raw),
        }
        Ok(())
    }
}

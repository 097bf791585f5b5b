//! A GeoServer that fails, at the level of the wire, and clients that leave. See docs/faults.md.

mod broken;
mod cases;
mod foreign;
mod leaving;
mod pool;
mod protocol;
mod soak;
mod unanswered;

use http::Version;

use self::cases::{Case, Treatment};
use crate::rig::wire::{Exchange, Step, Wire, chunk};
use crate::rig::{Call, Reply, Rig, Session, eventually};

/// Stands for hidden data in what the tests put into replies.
const PLANTED: &str = "PLANTED";
const CHUNKED: &str = "transfer-encoding: chunked";
const VERSIONS: [Version; 3] = [Version::HTTP_10, Version::HTTP_11, Version::HTTP_2];

/// A rig, the wire behind it, and all that went wrong, so that one run shows every failing combination.
struct Bench {
    rig: Rig,
    wire: Wire,
    failures: Vec<String>,
}

impl Bench {
    fn start(flags: &[&str]) -> Self {
        let wire = Wire::start();
        let rig = Rig::with().through(&wire).args(flags.iter().copied()).start();
        Self { rig, wire, failures: Vec::new() }
    }

    /// Runs a case on a sound wire. Gives the reply, and what GeoServer is asked when the catalog has no more to learn.
    fn rehearse(&self, case: &Case) -> (Reply, Vec<Exchange>) {
        self.wire.mend();
        // A test's short timeout must not fail the rehearsal on a busy machine.
        eventually(|| self.ask(case).is_ok_and(|reply| reply.status != 504));
        let mut reply = None;
        eventually(|| {
            self.wire.mend();
            reply = self.ask(case).ok().filter(|reply| reply.status != 504);
            reply.is_some()
        });
        let (reply, exchanges) = (reply.unwrap(), self.wire.traffic().exchanges);
        assert!(!reply.is_refusal() && !exchanges.is_empty(), "{}: {reply:?}", case.name);
        (reply, exchanges)
    }

    /// Answers one of mapwarden's requests with these steps, and the others soundly.
    fn spoil(&self, exchange: &Exchange, steps: Vec<Step>) {
        let spoilt = exchange.call.identity();
        self.wire.script(move |exchange| match exchange.call.identity() == spoilt {
            true => steps.clone(),
            false => vec![exchange.reply.whole()],
        });
    }

    fn ask(&self, case: &Case) -> Result<Reply, Vec<u8>> {
        Session::open(&self.rig, Version::HTTP_11).send(case.user, &case.call).finish()
    }

    /// The outcome must be an error with this status, or be seen to be incomplete, and hold no secret.
    fn expect_failure(&mut self, case: &Case, fault: &str, outcome: Result<Reply, Vec<u8>>, status: u16) {
        let what = format!("{}, {fault}", case.name);
        match outcome {
            Ok(reply) if reply.status == status && !case.is_betrayed_by(&reply.body) => {}
            Err(part) if !case.is_betrayed_by(&part) => {}
            Ok(reply) => self.failures.push(format!("{what}: {:.160}", format!("{reply:?}"))),
            Err(_) => self.failures.push(format!("{what}: a secret came before the break")),
        }
    }

    #[track_caller]
    fn conclude(self) {
        assert!(self.failures.is_empty(), "{} failures:\n{}", self.failures.len(), self.failures.join("\n"));
    }
}

/// A reply with its features repeated until it is far longer than what mapwarden holds back.
fn lengthened(reply: &Reply) -> Reply {
    let text = reply.text();
    let between = |start: &str, end: &str| Some(text.find(start)?..text.rfind(end)? + end.len());
    let (features, separator) = match reply.kind() {
        "application/json" => {
            let start = text.find(r#"{"type":"Feature","#).unwrap();
            (start..text.find(r#"],"totalFeatures""#).unwrap(), ",")
        }
        "text/csv" => (text.find('\n').unwrap() + 1..text.len(), ""),
        _ => (between("<wfs:member>", "</wfs:member>").unwrap(), ""),
    };
    let repeated = vec![&text[features.clone()]; 400_000 / features.len()].join(separator);
    Reply {
        body: [&text[..features.start], &repeated, &text[features.end..]].concat().into(),
        ..reply.clone()
    }
}

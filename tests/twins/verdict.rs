//! How a case came out.

use std::fmt::Display;

pub enum Verdict {
    Same,
    /// Both fail, with the same status and exception code.
    SameError(String),
    /// The same to within a pixel, as the manual says.
    Close(&'static str),
    /// GeoServer's own answer is wrong or missing, and the proxy's is not.
    TwinFails(&'static str),
    /// A write that the rules forbid is refused, and changes nothing.
    Denied(&'static str),
    /// A refusal or a smaller answer that follows from the policy and the manual.
    PredictedLoss(&'static str),
    Fault(Difference),
}

/// Each of these fails the run.
#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Harm {
    /// The proxy shows or changes something that the twin does not.
    Leak,
    /// The proxy's answer is only a part of the twin's.
    Loss,
    UnpredictedRefusal,
    /// The manual says that it is refused, and it is answered.
    MissingRefusal,
    DifferentError,
    /// Neither more nor less, such as the same rows in another order.
    DifferentAnswer,
}

pub struct Difference {
    pub harm: Harm,
    pub kind: String,
    pub detail: String,
}

impl Harm {
    pub fn of(self, kind: &str, detail: impl Display) -> Difference {
        Difference { harm: self, kind: kind.into(), detail: detail.to_string() }
    }
}

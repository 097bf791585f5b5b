//! Why a request did not get its memory.

use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum BudgetError {
    #[error(
        "The server is busy with other large requests, and had no memory free for this one in {} seconds. \
         Try again, or send a smaller request",
        .0.as_secs_f32()
    )]
    Busy(Duration),
    #[error("The client is too slow for so large a request while others wait for its memory. Try again")]
    SlowClient,
}

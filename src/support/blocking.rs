//! Long work on a thread that also carries requests.

use tokio::runtime::{Handle, RuntimeFlavor};

/// Runs long work that borrows, while this thread's other tasks move to another.
pub fn without_stalling<T>(work: impl FnOnce() -> T) -> T {
    match Handle::try_current().map(|runtime| runtime.runtime_flavor()) {
        Ok(RuntimeFlavor::MultiThread) => tokio::task::block_in_place(work),
        _ => work(),
    }
}

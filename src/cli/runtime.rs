//! The asynchronous runtime that a command runs on.

use std::io;
use std::time::Duration;

/// Room for the deepest nesting that can be set, also in a debug build. Only the part that is used takes memory.
const STACK: usize = 8 << 20;

/// Runs a command, and then drops every task that it has left behind.
pub fn block_on<T>(command: impl Future<Output = T>) -> io::Result<T> {
    let runtime =
        tokio::runtime::Builder::new_multi_thread().enable_all().thread_stack_size(STACK).build()?;
    let outcome = runtime.block_on(command);
    // A name lookup that hangs must not keep the process alive.
    runtime.shutdown_timeout(Duration::from_secs(2));
    Ok(outcome)
}

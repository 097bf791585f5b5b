//! Bounds the checks of credentials that run at once. Each port has its own queue, so that a crowd on the data port
//! does not keep the administrator out.

use std::net::IpAddr;
use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

#[derive(Clone, Copy)]
pub enum Port {
    Data,
    Admin,
}

/// Where a request comes from.
#[derive(Clone, Copy)]
pub struct Source {
    pub address: IpAddr,
    pub port: Port,
}

#[derive(Clone)]
pub struct Turns {
    data: Arc<Semaphore>,
    admin: Arc<Semaphore>,
}

/// It ends when it is dropped.
pub type Turn = Option<OwnedSemaphorePermit>;

impl Turns {
    /// So many at once on the data port, and a quarter as many on the admin port.
    pub fn new(at_once: usize) -> Self {
        Self { data: Semaphore::new(at_once).into(), admin: Semaphore::new(at_once.div_ceil(4)).into() }
    }

    pub async fn next(&self, port: Port) -> Turn {
        let queue = match port {
            Port::Data => &self.data,
            Port::Admin => &self.admin,
        };
        queue.clone().acquire_owned().await.ok()
    }
}

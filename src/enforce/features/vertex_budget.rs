//! Each query or action repeats the caller's area, so a short request can become a long one.

use crate::filter::Filter;
use crate::ows::Exception;
use crate::server::budget::{Reservation, Stage};

const MAX_VERTICES: usize = 5_000_000;
/// Past this many, the request draws on the budget for large ones.
const ORDINARY_VERTICES: usize = 250_000;
/// In the filter, and as text.
const BYTES_PER_VERTEX: usize = 100;

/// The vertices in the filters of one request so far.
#[derive(Default)]
pub struct VertexBudget(usize);

impl VertexBudget {
    pub async fn add(&mut self, limited: &Filter, share: &Reservation<'_>) -> Result<(), Exception> {
        let before = self.0;
        self.0 += limited.vertex_count();
        if self.0 > MAX_VERTICES {
            return Err(Exception::refused(format!(
                "With your area in each of its filters, the request passes the limit of {MAX_VERTICES} vertices. \
                 Send fewer queries or actions at a time"
            )));
        }
        if self.0 > ORDINARY_VERTICES {
            let counted = if before > ORDINARY_VERTICES { before } else { 0 };
            share.add(Stage::Working, (self.0 - counted) * BYTES_PER_VERTEX).await?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::filter::{Expr, Geometry, Position, Shape, Spatial};
    use crate::server::budget::Budget;

    #[tokio::test]
    async fn a_request_that_grows_long_draws_on_the_budget() {
        let corner = Position { x: 0.0, y: 0.0, z: None };
        let right = Geometry { srs: None, shape: Shape::Envelope(corner, corner) }.into();
        let test = Filter::Spatial { op: Spatial::Bbox, left: Expr::Property(String::new()), right };
        let budget = Budget::new(ORDINARY_VERTICES * BYTES_PER_VERTEX, Duration::ZERO);
        let (share, mut vertices) = (budget.share(), VertexBudget(ORDINARY_VERTICES - test.vertex_count()));
        vertices.add(&test, &share).await.unwrap();
        assert!(!share.is_large());
        vertices.add(&test, &share).await.unwrap();
        assert!(budget.share().hold(Stage::Working, 1).await.is_err());
    }
}

//! The small interface that the store needs from a database, so that its SQL is written once for both engines.

use super::StoreError;

pub type Result<T, E = StoreError> = std::result::Result<T, E>;

/// A parameter, or a column of a row.
#[derive(Clone, Copy, Debug)]
pub enum Value<'a> {
    Integer(i64),
    Text(&'a str),
    Bytes(&'a [u8]),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Access {
    /// Sees one state of the store throughout.
    Read,
    /// Waits for every other writer, on any node.
    Write,
    /// Adds to the audit trail, or expires it. In PostgreSQL it waits for no change of the policy.
    Append,
}

/// Every call blocks. Parameters are `$1`, `$2`, and first appear in that order.
pub trait Connection: Send {
    fn begin(&mut self, access: Access) -> Result<()>;
    /// Durable when it returns.
    fn commit(&mut self) -> Result<()>;
    /// Ends the transaction, if there is one, without waiting.
    fn abandon(&mut self);
    fn query(
        &mut self,
        sql: &str,
        values: &[Value],
        row: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()>;
    fn has_table(&mut self, name: &str) -> Result<bool>;

    /// Tells the other nodes of a change, once it is committed.
    fn announce(&mut self) -> Result<()> {
        Ok(())
    }

    fn execute(&mut self, sql: &str, values: &[Value]) -> Result<()> {
        self.query(sql, values, &mut |_| Ok(()))
    }

    fn integer(&mut self, sql: &str, values: &[Value]) -> Result<Option<i64>> {
        let mut found = None;
        self.query(sql, values, &mut |row| {
            let [Value::Integer(integer)] = row else { return Err(unexpected_row()) };
            found = Some(*integer);
            Ok(())
        })?;
        Ok(found)
    }
}

impl dyn Connection + '_ {
    pub fn transaction<T>(&mut self, access: Access, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let result = self.begin(access).and_then(|()| work(self)).and_then(|value| {
            self.commit()?;
            Ok(value)
        });
        result.inspect_err(|_| self.abandon())
    }
}

pub fn unexpected_row() -> StoreError {
    StoreError::damaged("a row holds a value of the wrong type")
}

/// How a store is opened.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum OpenMode {
    /// Reads a store that exists, also beside a running server.
    Inspect,
    /// Makes the store if it is missing. A file is then closed to other owners.
    Own,
    /// A second connection to a store that this process owns.
    Append,
}

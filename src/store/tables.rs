//! The rows of a store. `codec` and `history` encode the contents of pages.

use flate2::Crc;

use super::StoreError;
use super::sql::Value::{Bytes, Integer, Text};
use super::sql::{Connection, Result, unexpected_row};

/// The store's current version and checkpoint.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Head {
    pub version: i64,
    /// Random for each version. It tells two versions with one number apart after a database was restored from a backup.
    pub stamp: i64,
    /// The entry that holds the whole policy as it was at `checkpoint_version`.
    pub checkpoint: i64,
    pub checkpoint_version: i64,
    /// The cost of loading the policy at startup, in records read.
    pub weight: i64,
}

/// Who made a version, and when.
#[derive(Debug)]
pub struct Version {
    pub number: i64,
    pub stamp: i64,
    pub time: String,
    pub actor: String,
    pub changes: i64,
}

/// Each kind has numbered entries, and each entry has pages that are numbered from 0.
#[derive(Clone, Copy, Debug)]
pub enum PageKind {
    /// Whole policies, under random numbers.
    Checkpoints,
    /// What each version since the checkpoint changed.
    Journal,
    /// What each version changed, before and after, without secrets.
    History,
}

/// Identifies a page within its kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PageId {
    pub entry: i64,
    pub page: i64,
}

impl Head {
    pub fn read(connection: &mut dyn Connection) -> Result<Self> {
        let mut head = None;
        super::schema::check_unchanged(connection)?;
        let sql = "SELECT version, stamp, checkpoint, checkpoint_version, weight FROM mapwarden_head";
        connection.query(sql, &[], &mut |row| {
            let &[Integer(version), Integer(stamp), Integer(checkpoint), Integer(since), Integer(weight)] =
                row
            else {
                return Err(unexpected_row());
            };
            head = Some(Self { version, stamp, checkpoint, checkpoint_version: since, weight });
            Ok(())
        })?;
        let sound =
            |head: &Self| (0..=head.version).contains(&head.checkpoint_version) && head.version < i64::MAX;
        head.filter(sound).ok_or_else(|| StoreError::damaged("it does not say what its version is"))
    }

    pub fn write(&self, connection: &mut dyn Connection) -> Result<()> {
        connection.execute(
            "UPDATE mapwarden_head SET version = $1, stamp = $2, checkpoint = $3, checkpoint_version = $4, \
             weight = $5",
            &[self.version, self.stamp, self.checkpoint, self.checkpoint_version, self.weight].map(Integer),
        )
    }
}

impl Version {
    pub fn insert(&self, connection: &mut dyn Connection) -> Result<()> {
        let Self { number, stamp, time, actor, changes } = self;
        connection.execute(
            "INSERT INTO mapwarden_versions VALUES ($1, $2, $3, $4, $5)",
            &[Integer(*number), Integer(*stamp), Text(time), Text(actor), Integer(*changes)],
        )
    }

    /// The newest versions that are no newer than `last`, the newest first.
    pub fn up_to(connection: &mut dyn Connection, last: i64, limit: i64) -> Result<Vec<Self>> {
        let sql = "SELECT version, stamp, time, actor, changes FROM mapwarden_versions \
                   WHERE version <= $1 ORDER BY version DESC LIMIT $2";
        let mut versions = Vec::new();
        connection.query(sql, &[Integer(last), Integer(limit)], &mut |row| {
            let &[Integer(number), Integer(stamp), Text(time), Text(actor), Integer(changes)] = row else {
                return Err(unexpected_row());
            };
            versions.push(Self { number, stamp, time: time.into(), actor: actor.into(), changes });
            Ok(())
        })?;
        Ok(versions)
    }

    /// Returns how many there were.
    pub fn delete_up_to(connection: &mut dyn Connection, last: i64) -> Result<u64> {
        let count = connection
            .integer("SELECT count(*) FROM mapwarden_versions WHERE version <= $1", &[Integer(last)])?;
        connection.execute("DELETE FROM mapwarden_versions WHERE version <= $1", &[Integer(last)])?;
        Ok(count.unwrap_or_default().unsigned_abs())
    }

    /// The number and stamp of the newest version that is no newer than `last`.
    pub fn newest(connection: &mut dyn Connection, last: i64) -> Result<(i64, i64)> {
        Ok(Self::up_to(connection, last, 1)?.pop().map_or((0, 0), |version| (version.number, version.stamp)))
    }
}

impl PageKind {
    pub const ALL: [Self; 3] = [Self::Checkpoints, Self::Journal, Self::History];

    fn name(self) -> &'static str {
        match self {
            Self::Checkpoints => "checkpoints",
            Self::Journal => "journal",
            Self::History => "history",
        }
    }

    pub fn insert(self, connection: &mut dyn Connection, page_id: PageId, body: &[u8]) -> Result<()> {
        let PageId { entry, page } = page_id;
        connection.execute(
            "INSERT INTO mapwarden_pages VALUES ($1, $2, $3, $4, $5)",
            &[
                Text(self.name()),
                Integer(entry),
                Integer(page),
                Integer(checksum(page_id, body)),
                Bytes(body),
            ],
        )
    }

    /// Every page from `first` to the end of the entry `last`, in order and checked.
    pub fn read(
        self,
        connection: &mut dyn Connection,
        first: i64,
        last: i64,
        mut each: impl FnMut(PageId, &[u8]) -> Result<()>,
    ) -> Result<()> {
        let sql = "SELECT entry, page, checksum, body FROM mapwarden_pages \
                   WHERE book = $1 AND entry >= $2 AND entry <= $3 ORDER BY entry, page";
        connection.query(sql, &[Text(self.name()), Integer(first), Integer(last)], &mut |row| {
            let &[Integer(entry), Integer(page), Integer(sum), Bytes(body)] = row else {
                return Err(unexpected_row());
            };
            each(PageId { entry, page }, self.checked(PageId { entry, page }, sum, body)?)
        })
    }

    pub fn page(self, connection: &mut dyn Connection, page_id: PageId) -> Result<Option<Vec<u8>>> {
        let sql = "SELECT checksum, body FROM mapwarden_pages WHERE book = $1 AND entry = $2 AND page = $3";
        let mut found = None;
        connection.query(
            sql,
            &[Text(self.name()), Integer(page_id.entry), Integer(page_id.page)],
            &mut |row| {
                let &[Integer(sum), Bytes(body)] = row else { return Err(unexpected_row()) };
                found = Some(self.checked(page_id, sum, body)?.to_vec());
                Ok(())
            },
        )?;
        Ok(found)
    }

    pub fn count_pages(self, connection: &mut dyn Connection, entry: i64) -> Result<i64> {
        let sql = "SELECT count(*) FROM mapwarden_pages WHERE book = $1 AND entry = $2";
        Ok(connection.integer(sql, &[Text(self.name()), Integer(entry)])?.unwrap_or_default())
    }

    pub fn delete(self, connection: &mut dyn Connection, first: i64, last: i64) -> Result<()> {
        let sql = "DELETE FROM mapwarden_pages WHERE book = $1 AND entry >= $2 AND entry <= $3";
        connection.execute(sql, &[Text(self.name()), Integer(first), Integer(last)])
    }

    pub fn keep_only(self, connection: &mut dyn Connection, entry: i64) -> Result<()> {
        let sql = "DELETE FROM mapwarden_pages WHERE book = $1 AND entry <> $2";
        connection.execute(sql, &[Text(self.name()), Integer(entry)])
    }

    fn checked(self, page_id: PageId, sum: i64, body: &[u8]) -> Result<&[u8]> {
        if sum == checksum(page_id, body) {
            return Ok(body);
        }
        let PageId { entry, page } = page_id;
        Err(StoreError::damaged(format!("{} entry {entry} fails its checksum on page {page}", self.name())))
    }
}

/// Neither engine is sure to notice a changed bit, and one bit can widen a rule.
fn checksum(page_id: PageId, body: &[u8]) -> i64 {
    let mut crc = Crc::new();
    crc.update(&page_id.entry.to_le_bytes());
    crc.update(&page_id.page.to_le_bytes());
    crc.update(body);
    crc.sum().into()
}

//! Reads the files of a `security` folder.

use std::fmt::Display;
use std::fs;
use std::io::ErrorKind;
use std::path::PathBuf;

use crate::cli::outcome::Failure;
use crate::support::xml::{self, Node};

pub(super) struct Folder(pub(super) PathBuf);

impl Folder {
    pub(super) fn fault(&self, name: &str, cause: impl Display) -> Failure {
        format!("{}: {cause}", self.0.join(name).display()).into()
    }

    /// `None` if there is no such file.
    pub(super) fn bytes(&self, name: &str) -> Result<Option<Vec<u8>>, Failure> {
        match fs::read(self.0.join(name)) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            read => read.map(Some).map_err(|error| self.fault(name, error)),
        }
    }

    pub(super) fn with_xml<T>(
        &self,
        name: &str,
        read: impl FnOnce(Node) -> Result<T, Failure>,
    ) -> Result<Option<T>, Failure> {
        let Some(bytes) = self.bytes(name)? else { return Ok(None) };
        let text = crate::support::text::decode(&bytes, None).map_err(|error| self.fault(name, error))?;
        let document = xml::parse_trusted(&text).map_err(|error| self.fault(name, error))?;
        read(document.root_element()).map(Some).map_err(|error| self.fault(name, error))
    }

    pub(super) fn names_in(&self, name: &str) -> Result<Vec<String>, Failure> {
        let entries = match fs::read_dir(self.0.join(name)) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            entries => entries
                .and_then(Iterator::collect::<Result<Vec<_>, _>>)
                .map_err(|error| self.fault(name, error))?,
        };
        let folders = entries.iter().filter(|entry| entry.path().is_dir());
        let mut names: Vec<String> =
            folders.map(|entry| entry.file_name().to_string_lossy().into()).collect();
        names.sort();
        Ok(names)
    }
}

//! What an operator gives to a command: settings, and another system's policy.

use std::fs;

use clap::{Args, Command, FromArgMatches};

use super::documents::reads_back;
use crate::admin::import::{Imported, Listing, merge};
use crate::cli::config::{self, Settings};
use crate::cli::import::folder;
use crate::policy::Policy;
use crate::store::file::{Secrets, export};
use crate::store::{Location, postgres};

const SECRET: &str = "6f1d09c2b7";
/// The files that an input fills, in this order.
const SECURITY_FOLDER: [&str; 9] = [
    "layers.properties",
    "services.properties",
    "rest.properties",
    "usergroup/default/users.xml",
    "role/default/roles.xml",
    "config.xml",
    "auth/default/config.xml",
    "usergroup/default/config.xml",
    "role/default/config.xml",
];

/// A settings file, a `.pgpass`, and what follows the password in a store's URL.
pub fn settings(data: &[u8]) {
    let Ok(text) = crate::support::text::decode(data, None) else { return };
    let command = Settings::augment_args(Command::new("serve"));
    if let Ok(values) = config::file::parse(&text, "etc".as_ref(), &command) {
        let command = command.mut_args(|arg| config::file::with_default(arg, &values));
        Settings::from_arg_matches(&command.try_get_matches_from(["serve"]).unwrap()).unwrap();
    }
    postgres::password::look_up(&text, &"postgres://warden@db/maps".parse().unwrap());
    let url = format!("postgres://warden:{SECRET}@{text}");
    let error = postgres::url::read(&url, |_| None).err().map(|error| error.to_string());
    let shown = format!("{} {}", url.parse::<Location>().unwrap(), error.unwrap_or_default());
    assert!(text.contains(SECRET) || !shown.contains(SECRET), "{shown}");
}

/// The files of a security folder with a zero byte between them, or else what GeoFence gives out.
pub fn import(data: &[u8]) {
    if data.contains(&0) {
        let security = tempfile::tempdir().unwrap();
        for (name, content) in SECURITY_FOLDER.iter().zip(data.split(|byte| *byte == 0)) {
            let path = security.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(&path, content)).unwrap();
        }
        return adds_once(|found| folder::read(security.path(), found).is_ok());
    }
    let limits = Imported::hidden_limits(data).ok();
    adds_once(|found| found.read_backup(data).is_ok());
    for listing in [Listing::Embedded, Listing::Standalone] {
        adds_once(|found| found.read_rules(listing, data, limits.as_ref()).is_ok());
        adds_once(|found| found.read_admin_rules(listing, data).is_ok());
    }
}

/// What was read can be sent to a server and exported from it, and a second import adds nothing.
fn adds_once(read: impl FnOnce(&mut Imported) -> bool) {
    let [mut found, mut sent] = [(); 2].map(|()| Imported::new(|_| {}));
    if !read(&mut found) {
        return;
    }
    let backup = found.to_backup();
    sent.read_backup(backup.as_bytes()).unwrap_or_else(|error| panic!("{error}: {backup}"));
    let mut draft = Policy::default().draft();
    if merge(&mut draft, &sent.draft, &mut sent.report).is_err() {
        return;
    }
    let once = export(&draft, Secrets::Included);
    reads_back(&once);
    merge(&mut draft, &sent.draft, &mut sent.report).unwrap();
    assert_eq!(export(&draft, Secrets::Included), once);
}

//! Reads the `security` folder of a GeoServer data directory.

mod acls;
mod properties;
mod registries;

use std::fmt::Display;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use crate::admin::import::Found;
use crate::cli::Failure;
use crate::support::xml::{self, Element, Node};

struct Folder(PathBuf);

/// Returns whether GeoServer's services are open to callers who do not sign in.
pub fn read(path: &Path, found: &mut Found) -> Result<bool, Failure> {
    let is_security = |path: &PathBuf| {
        ["usergroup", "role", "layers.properties"].iter().any(|name| path.join(name).exists())
    };
    let folder = [path.join("security"), path.into()].into_iter().find(is_security).map(Folder);
    let folder = folder.ok_or_else(|| {
        format!("{} is neither a GeoServer data directory nor its security folder", path.display())
    })?;

    let setup = folder.with_xml("config.xml", |root| Ok(Setup::read(root)))?.unwrap_or_default();
    let mut in_use = Vec::new();
    for provider in &setup.providers {
        let service = folder.with_xml(&format!("auth/{provider}/config.xml"), |root| {
            let by_password =
                root.child_text("className").is_none_or(|class| class.contains("UsernamePassword"));
            Ok(root.child_text("userGroupServiceName").filter(|_| by_password))
        })?;
        match service {
            None => in_use.push(provider.clone()),
            Some(Some(service)) => in_use.push(service),
            Some(None) => found.lose(
                format!("login provider {provider:?}"),
                "set up LDAP or OIDC with the flags of `serve`",
            ),
        }
    }
    // Where several services hold a name, the first in the order of the providers counts.
    let mut services = folder.names_in("usergroup")?;
    services.sort_by_key(|name| in_use.iter().position(|used| used == name));
    for service in services {
        if in_use.contains(&service) {
            registries::read_users(&folder, &service, found)?;
        } else {
            found.lose(format!("user service {service:?}"), "nobody signs in through it");
        }
    }
    registries::read_roles(&folder, &setup.role_service, found)?;
    for service in folder.names_in("role")?.into_iter().filter(|name| *name != setup.role_service) {
        found.lose(format!("role service {service:?}"), "it is not the active one");
    }
    acls::read(&folder, found)?;
    if !setup.admits_anonymous {
        found.lose(
            "the filter chain",
            "it refuses anonymous callers; here, let only rules with a user or a role allow",
        );
    }
    Ok(setup.admits_anonymous)
}

/// What `config.xml` says.
struct Setup {
    role_service: String,
    providers: Vec<String>,
    admits_anonymous: bool,
}

impl Default for Setup {
    fn default() -> Self {
        Self { role_service: "default".into(), providers: vec!["default".into()], admits_anonymous: true }
    }
}

impl Setup {
    fn read(root: Node) -> Self {
        let stock = Self::default();
        let chain = root
            .descendants()
            .find(|node| node.has_tag_name("filters") && node.attribute("name") == Some("default"));
        Self {
            role_service: root.child_text("roleServiceName").unwrap_or(stock.role_service),
            providers: root
                .child("authProviderNames")
                .map_or(stock.providers, |names| names.elements().map(Element::value).collect()),
            admits_anonymous: chain.is_none_or(|chain| {
                chain.attribute("disabled") == Some("true")
                    || chain.elements().any(|filter| filter.value() == "anonymous")
            }),
        }
    }
}

impl Folder {
    fn fault(&self, name: &str, cause: impl Display) -> Failure {
        format!("{}: {cause}", self.0.join(name).display()).into()
    }

    /// `None` if there is no such file.
    fn bytes(&self, name: &str) -> Result<Option<Vec<u8>>, Failure> {
        match fs::read(self.0.join(name)) {
            Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
            read => read.map(Some).map_err(|error| self.fault(name, error)),
        }
    }

    fn with_xml<T>(
        &self,
        name: &str,
        read: impl FnOnce(Node) -> Result<T, Failure>,
    ) -> Result<Option<T>, Failure> {
        let Some(bytes) = self.bytes(name)? else { return Ok(None) };
        let text = crate::support::text::decode(&bytes, None).map_err(|error| self.fault(name, error))?;
        let document = xml::parse_trusted(&text).map_err(|error| self.fault(name, error))?;
        read(document.root_element()).map(Some).map_err(|error| self.fault(name, error))
    }

    fn names_in(&self, name: &str) -> Result<Vec<String>, Failure> {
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

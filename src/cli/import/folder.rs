//! Reads the `security` folder of a GeoServer data directory.

mod acls;
mod files;
mod properties;
mod registries;

use std::path::{Path, PathBuf};

use self::files::Folder;
use crate::admin::import::Imported;
use crate::cli::outcome::Failure;
use crate::support::xml::{Element, Node};

/// Returns whether GeoServer's services are open to callers who do not sign in.
pub fn read(path: &Path, found: &mut Imported) -> Result<bool, Failure> {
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

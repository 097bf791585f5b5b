//! The keys of ACL rules, as GeoServer spells them.

use std::fmt;
use std::str::FromStr;

use smol_str::SmolStr;

use crate::policy::PolicyError;

const METHODS: [&str; 7] = ["GET", "POST", "PUT", "DELETE", "HEAD", "OPTIONS", "PATCH"];

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub enum Permission {
    Read,
    Write,
    Admin,
}

/// `workspace.layer.r`, or `group.r` for a global group, which is a layer without a workspace.
/// `None` is `*`, and `\.` is a dot within a name.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct LayerKey {
    pub workspace: Option<SmolStr>,
    pub layer: Option<SmolStr>,
    pub permission: Permission,
}

/// `service.request`. `None` is `*`.
#[derive(Clone, Debug, Eq, Ord, PartialEq, PartialOrd)]
pub struct ServiceKey {
    pub service: Option<SmolStr>,
    pub request: Option<SmolStr>,
}

/// `/rest/**:GET,HEAD`. The semicolon of GeoServer's file is read too.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct RestKey {
    pub pattern: String,
    pub methods: Vec<&'static str>,
}

fn parts(key: &str) -> Vec<Option<SmolStr>> {
    let key = key.replace("\\.", "\0");
    key.split('.').map(str::trim).map(|part| (part != "*").then(|| part.replace('\0', ".").into())).collect()
}

fn spelt(part: Option<&SmolStr>) -> String {
    part.map_or_else(|| "*".into(), |name| name.replace('.', "\\."))
}

fn refusal(key: &str, cause: &str) -> PolicyError {
    PolicyError::Invalid(format!("the ACL rule {key:?} is not valid: {cause}"))
}

impl FromStr for LayerKey {
    type Err = PolicyError;

    fn from_str(key: &str) -> Result<Self, PolicyError> {
        let parts = parts(key);
        let (workspace, layer, permission) = match parts.as_slice() {
            _ if parts.iter().flatten().any(|part| part.is_empty()) => {
                return Err(refusal(key, "a part is empty"));
            }
            [None, Some(_), _] => {
                return Err(refusal(key, "with * as the workspace, the layer must be * too"));
            }
            [workspace, layer, permission] => (workspace.clone(), layer.clone(), permission),
            [group @ Some(_), permission] => (None, group.clone(), permission),
            _ => return Err(refusal(key, "write workspace.layer.r, or group.r for a global group")),
        };
        let permission = match permission.as_deref() {
            Some("r" | "R") => Permission::Read,
            Some("w" | "W") => Permission::Write,
            Some("a" | "A") if layer.is_none() => Permission::Admin,
            Some("a" | "A") => {
                return Err(refusal(key, "an a is for a whole workspace, as in workspace.*.a"));
            }
            _ => return Err(refusal(key, "it must end in r, w or a")),
        };
        Ok(Self { workspace, layer, permission })
    }
}

impl LayerKey {
    /// What was meant by `workspace:layer.r`, which names a global group that cannot exist.
    pub fn without_prefix(&self) -> Option<Self> {
        let (workspace, layer) = self.layer.as_ref().filter(|_| self.workspace.is_none())?.split_once(':')?;
        let layer = (layer != "*").then(|| layer.into());
        Some(Self { workspace: Some(workspace.into()), layer, permission: self.permission })
    }
}

impl fmt::Display for LayerKey {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = match self.permission {
            Permission::Read => 'r',
            Permission::Write => 'w',
            Permission::Admin => 'a',
        };
        if self.workspace.is_some() || self.layer.is_none() {
            write!(formatter, "{}.", spelt(self.workspace.as_ref()))?;
        }
        write!(formatter, "{}.{letter}", spelt(self.layer.as_ref()))
    }
}

impl FromStr for ServiceKey {
    type Err = PolicyError;

    fn from_str(key: &str) -> Result<Self, PolicyError> {
        match parts(key).as_slice() {
            [None, Some(_)] => Err(refusal(key, "with * as the service, the request must be * too")),
            [service, request] if [service, request].into_iter().flatten().all(|part| !part.is_empty()) => {
                Ok(Self { service: service.clone(), request: request.clone() })
            }
            _ => Err(refusal(key, "write service.request, service.* or *.*")),
        }
    }
}

impl fmt::Display for ServiceKey {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}", spelt(self.service.as_ref()), spelt(self.request.as_ref()))
    }
}

impl FromStr for RestKey {
    type Err = PolicyError;

    fn from_str(key: &str) -> Result<Self, PolicyError> {
        let split = key.trim().rsplit_once([':', ';']).filter(|(pattern, _)| pattern.starts_with('/'));
        let (pattern, methods) =
            split.ok_or_else(|| refusal(key, "write a path and methods, as in /rest/**:GET,HEAD"))?;
        let method = |name: &str| METHODS.into_iter().find(|method| method.eq_ignore_ascii_case(name.trim()));
        let methods = methods.split(',').map(method).collect::<Option<_>>();
        let methods =
            methods.ok_or_else(|| refusal(key, &format!("the methods are {}", METHODS.join(", "))))?;
        Ok(Self { pattern: pattern.trim().into(), methods })
    }
}

impl fmt::Display for RestKey {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}", self.pattern, self.methods.join(","))
    }
}

impl RestKey {
    /// An Ant pattern: `?` is one character, `*` stays within a segment and `**` spans segments.
    pub fn matches(&self, method: &str, path: &str) -> bool {
        let segments = |text: &str| -> Vec<Vec<char>> {
            let text = text.to_lowercase();
            text.split('/')
                .filter(|segment| !segment.is_empty())
                .map(|segment| segment.chars().collect())
                .collect()
        };
        let segment_fits = |pattern: &Vec<char>, segment: &Vec<char>| {
            glob(pattern, segment, |c| *c == '*', |wanted, c| *wanted == '?' || wanted == c)
        };
        self.methods.contains(&method)
            && glob(&segments(&self.pattern), &segments(path), |pattern| pattern == &['*', '*'], segment_fits)
    }
}

/// Keeps only the last star to go back to, so it never takes more than pattern times text steps.
fn glob<T>(pattern: &[T], text: &[T], is_star: impl Fn(&T) -> bool, fits: impl Fn(&T, &T) -> bool) -> bool {
    let (mut in_pattern, mut in_text, mut star) = (0, 0, None);
    while let Some(item) = text.get(in_text) {
        match (pattern.get(in_pattern), star) {
            (Some(wanted), _) if is_star(wanted) => {
                in_pattern += 1;
                star = Some((in_pattern, in_text));
            }
            (Some(wanted), _) if fits(wanted, item) => (in_pattern, in_text) = (in_pattern + 1, in_text + 1),
            (_, Some((after_star, covered))) => {
                (in_pattern, in_text) = (after_star, covered + 1);
                star = Some((in_pattern, in_text));
            }
            (_, None) => return false,
        }
    }
    pattern.iter().skip(in_pattern).all(is_star)
}

macro_rules! stored_as_text {
    ($($key:ty),+) => {$(
        impl serde::Serialize for $key {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> serde::Deserialize<'de> for $key {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
            }
        }
    )+};
}

stored_as_text!(LayerKey, ServiceKey, RestKey);

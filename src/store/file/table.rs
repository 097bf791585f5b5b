//! Each kind of record as a TOML table. Records are taken apart whole, so a new field cannot be forgotten.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::{self, Display};

use crate::filter::Literal;
use crate::policy::{
    Acls, AdminRule, Attribute, Ceiling, Delegation, Folder, Group, Instance, LayerArea, Limits, Record,
    Role, Roles, Scope, UrlKey, User,
};

/// Keys with their values, both as TOML. What has its default value is left out.
pub struct Table {
    header: Cow<'static, str>,
    pub fields: Vec<(Cow<'static, str>, String)>,
}

impl Table {
    pub fn new(header: Cow<'static, str>) -> Self {
        Self { header, fields: Vec::new() }
    }

    /// A rule's area is the caller's to add, since it may be long and have a name.
    pub fn of(record: &Record) -> Self {
        let named = |section: &str, name: &str| Self::new(format!("[{section}.{}]", key(name)).into());
        match record {
            Record::Rule(ranked) => {
                let crate::policy::Rule { access, scope, limits, name, description } = &*ranked.rule;
                let table = Self::new("[[rules]]".into()).with("name", name).with("description", description);
                let table = table.rule(ranked.priority, access, scope);
                limits.iter().fold(table, |table, limits| table.limits(limits))
            }
            Record::AdminRule(ranked) => {
                let AdminRule { access, scope, delegation } = &*ranked.rule;
                let table = Self::new("[[admin_rules]]".into()).rule(ranked.priority, access, scope);
                delegation.iter().fold(table, |table, delegation| table.delegation(delegation))
            }
            Record::User(user) => named("users", &user.name).user(user),
            Record::Group(group) => named("groups", &group.name).group(group),
            Record::Role(role) => {
                let Role { name, parent } = &**role;
                named("roles", name).with("parent", parent)
            }
            Record::Folder(folder) => {
                let Folder { id: _, name, display_name, description, extensions } = &**folder;
                named("folders", name)
                    .with("display_name", display_name)
                    .with("description", description)
                    .extensions(extensions)
            }
            Record::Instance(instance) => {
                let Instance { id: _, name, description, base_url, username, created } = &**instance;
                let table =
                    named("instances", name).with("description", description).with("base_url", base_url);
                table.with("username", username).with("created", created)
            }
            Record::Acls(acls) => Self::new("[acl]".into()).acls(acls),
            Record::Area(_) | Record::HighestIds(_) => Self::new("".into()),
        }
    }

    pub fn text(&mut self, key: &'static str, value: Option<impl Display>) {
        self.fields.extend(value.map(|value| (key.into(), quoted(&value.to_string()))));
    }

    /// Under a key that the policy's author chose.
    pub fn entry(&mut self, name: &str, value: String) {
        self.fields.push((key(name).into(), value));
    }

    pub fn remove(&mut self, key: &str) {
        self.fields.retain(|(name, _)| name != key);
    }

    fn with(mut self, key: &'static str, value: &Option<impl Display>) -> Self {
        self.text(key, value.as_ref());
        self
    }

    fn raw(mut self, key: &'static str, value: Option<String>) -> Self {
        self.fields.extend(value.map(|value| (key.into(), value)));
        self
    }

    fn word(self, key: &'static str, word: &Option<impl Display>) -> Self {
        self.with(key, &word.as_ref().map(|word| word.to_string().to_ascii_lowercase()))
    }

    fn flag(self, key: &'static str, value: bool, default: bool) -> Self {
        self.raw(key, (value != default).then(|| value.to_string()))
    }

    fn names(self, key: &'static str, names: &std::collections::BTreeSet<smol_str::SmolStr>) -> Self {
        self.raw(key, (!names.is_empty()).then(|| list(names.iter().map(|name| quoted(name)))))
    }

    fn dotted<K: Display>(mut self, under: &str, entries: impl IntoIterator<Item = (K, String)>) -> Self {
        let field =
            |(name, value): (K, String)| (format!("{under}.{}", key(&name.to_string())).into(), value);
        self.fields.extend(entries.into_iter().map(field));
        self
    }

    fn extensions(self, extensions: &BTreeMap<String, String>) -> Self {
        self.dotted("extensions", extensions.iter().map(|(name, value)| (name, quoted(value))))
    }

    fn rule(self, priority: i64, access: impl Display, scope: &Scope) -> Self {
        let Scope {
            user,
            role,
            instance,
            address_range,
            valid_after,
            valid_before,
            service,
            request,
            subfield,
            workspace,
            layer,
        } = scope;
        self.raw("priority", Some(priority.to_string()))
            .word("access", &Some(access))
            .with("user", user)
            .with("role", role)
            .with("instance", instance)
            .with("address_range", address_range)
            .with("valid_after", valid_after)
            .with("valid_before", valid_before)
            .with("service", service)
            .with("request", request)
            .with("subfield", subfield)
            .with("workspace", workspace)
            .with("layer", layer)
    }

    fn delegation(self, Delegation { manages, ceiling }: &Delegation) -> Self {
        let mut table = self.names("manages", manages);
        if let Some(Ceiling { layers, limits }) = ceiling {
            let own = Self::new("".into()).names("layers", layers).limits(limits);
            let own = own.with("area", &limits.area.as_ref().map(|area| area.text()));
            table
                .fields
                .extend(own.fields.into_iter().map(|(key, value)| (format!("ceiling.{key}").into(), value)));
        }
        table
    }

    fn inline(self) -> String {
        let fields: Vec<_> = self.fields.iter().map(|(key, value)| format!("{key} = {value}")).collect();
        format!("{{ {} }}", fields.join(", "))
    }

    fn limits(self, limits: &Limits) -> Self {
        let Limits {
            area: _,
            area_from,
            spatial_filter,
            catalog_mode,
            layer_type,
            read,
            write,
            write_inside,
            default_style,
            allowed_styles,
            attributes,
            hide,
            set,
        } = limits;
        let source = |LayerArea { layer, filter }: &LayerArea| {
            let filter = filter.as_ref().map(|filter| filter.text());
            Self::new("".into()).with("layer", &Some(layer)).with("filter", &filter).inline()
        };
        let access = |Attribute { name, access, data_type: _ }: &Attribute| {
            (name.clone(), quoted(&access.as_str().to_ascii_lowercase()))
        };
        let data_type =
            |attribute: &Attribute| Some((attribute.name.clone(), quoted(attribute.data_type.as_ref()?)));
        self.raw("area", area_from.as_deref().map(source))
            .word("spatial_filter", spatial_filter)
            .word("catalog_mode", catalog_mode)
            .word("layer_type", layer_type)
            .with("read", &read.as_ref().map(|filter| filter.text()))
            .with("write", &write.as_ref().map(|filter| filter.text()))
            .raw("write_inside", write_inside.then(|| "true".into()))
            .with("default_style", default_style)
            .names("allowed_styles", allowed_styles)
            .dotted("attributes", attributes.iter().map(access))
            .dotted("attribute_types", attributes.iter().filter_map(data_type))
            .names("hide", hide)
            .dotted("set", set.iter().map(|(column, value)| (column, literal(&value.clone().into()))))
    }

    fn user(self, user: &User) -> Self {
        let User {
            id: _,
            name: _,
            enabled,
            valid_before,
            admin,
            external,
            password,
            ext_id,
            full_name,
            email,
            groups,
            roles,
            attributes,
            keys,
        } = user;
        let values = |values: &[Literal]| match values {
            [one] => literal(one),
            many => list(many.iter().map(literal)),
        };
        self.flag("enabled", *enabled, true)
            .with("valid_before", valid_before)
            .flag("admin", *admin, false)
            .flag("external", *external, false)
            .names("roles", roles)
            .names("groups", groups)
            .with("ext_id", ext_id)
            .with("full_name", full_name)
            .with("email", email)
            .dotted("attributes", attributes.iter().map(|(name, all)| (name, values(all))))
            .with("password_hash", &password.as_ref().map(|password| password.as_hash()))
            .raw("keys", (!keys.is_empty()).then(|| list(keys.iter().map(url_key))))
    }

    fn group(self, group: &Group) -> Self {
        let Group {
            id: _,
            name: _,
            enabled,
            external,
            ext_id,
            display_name,
            description,
            extensions,
            roles,
            created,
        } = group;
        self.flag("enabled", *enabled, true)
            .flag("external", *external, false)
            .names("roles", roles)
            .with("ext_id", ext_id)
            .with("display_name", display_name)
            .with("description", description)
            .with("created", created)
            .extensions(extensions)
    }

    fn acls(self, Acls { mode, layers, services, rest }: &Acls) -> Self {
        let roles = |roles: &Roles| list(roles.0.iter().map(|role| quoted(role)));
        self.word("mode", &Some(mode).filter(|mode| **mode != Acls::default().mode))
            .dotted("layers", layers.iter().map(|(key, admitted)| (key, roles(admitted))))
            .dotted("services", services.iter().map(|(key, admitted)| (key, roles(admitted))))
            .dotted("rest", rest.iter().map(|(key, admitted)| (key, roles(admitted))))
    }
}

impl Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        writeln!(out, "\n{}", self.header)?;
        self.fields.iter().try_for_each(|(key, value)| writeln!(out, "{key} = {value}"))
    }
}

fn url_key(UrlKey { id, hash, label, created, expires }: &UrlKey) -> String {
    let table = Table::new("".into()).with("id", &Some(id)).with("sha256", &Some(hash)).with("label", label);
    table.with("created", created).with("expires", expires).inline()
}

fn literal(value: &Literal) -> String {
    match value {
        Literal::Text(text) => quoted(text),
        other => other.to_string(),
    }
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

fn key(name: &str) -> String {
    let is_bare =
        !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte));
    if is_bare { name.into() } else { quoted(name) }
}

/// Always on one line, so that a change of line endings cannot change a value. JSON's escapes are TOML's too.
pub fn quoted(text: &str) -> String {
    serde_json::Value::from(text).to_string().replace('\u{7f}', "\\u007f")
}

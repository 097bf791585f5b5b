//! A policy as the text of a file that reads back as the same policy.

use std::collections::{BTreeMap, HashMap, HashSet};

use smol_str::SmolStr;

use super::areas::LOCAL;
use super::document::FORMAT;
use super::ownership::Ownership;
use super::table::{Table, quoted};
use crate::policy::{Policy, Record, Wkt};
use crate::store::codec::area_of;

/// A longer area gets a name, so that it is written once and the rules stay readable.
const INLINE_AREA_BYTES: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Secrets {
    /// Hashes of passwords and URL keys.
    Included,
    /// The file then says `keep_secrets`, so that applying it takes none away.
    LeftOut,
}

pub fn export(policy: &Policy, secrets: Secrets) -> String {
    write(policy, secrets, secrets == Secrets::LeftOut, None, &BTreeMap::new())
}

/// A file that owns only these parts.
pub fn export_part(policy: &Policy, secrets: Secrets, owns: &Ownership) -> String {
    write(&owns.extract(policy), secrets, true, Some(owns), &BTreeMap::new())
}

pub(super) fn write(
    policy: &Policy,
    secrets: Secrets,
    keep_secrets: bool,
    owns: Option<&Ownership>,
    clear: &BTreeMap<SmolStr, String>,
) -> String {
    let scope = owns.map(Ownership::line).or(keep_secrets.then(|| "keep_secrets = true\n".into()));
    let mut text = format!("format = {FORMAT}\n{}", scope.unwrap_or_default());
    let (names, areas) = name_areas(policy);
    let (mut last_rule, mut last_admin_rule) = (0_i64, 0_i64);
    for record in policy.records() {
        let mut table = Table::of(&record);
        let mut number = |last: &mut i64, priority| {
            if std::mem::replace(last, priority).checked_add(1) == Some(priority) {
                table.remove("priority");
            }
        };
        match &record {
            Record::Rule(ranked) => number(&mut last_rule, ranked.priority),
            Record::AdminRule(ranked) => number(&mut last_admin_rule, ranked.priority),
            Record::User(_) if secrets == Secrets::LeftOut => {
                ["password_hash", "keys"].into_iter().for_each(|key| table.remove(key))
            }
            Record::User(user) => table.text("password", clear.get(&user.name)),
            Record::Acls(_) if table.fields.is_empty() => continue,
            Record::Area(_) | Record::HighestIds(_) => continue,
            _ => {}
        }
        if let Some(area) = area_of(&record) {
            table.text("area", Some(names.get(&address(area)).map_or(area.text(), SmolStr::as_str)));
        }
        text += &table.to_string();
    }
    // Last, since one border can be longer than all the rest.
    if !areas.fields.is_empty() {
        text += &areas.to_string();
    }
    text
}

fn address(area: &Wkt) -> usize {
    area.text().as_ptr().addr()
}

fn name_areas(policy: &Policy) -> (HashMap<usize, SmolStr>, Table) {
    let (mut names, mut table) = (HashMap::new(), Table::new("[areas]".into()));
    let stored = &policy.directory().areas;
    for named in stored.values() {
        names.entry(address(&named.area)).or_insert_with(|| named.name.clone());
        table.entry(&named.name, quoted(named.area.text()));
    }
    let mut seen: HashSet<_> = names.keys().copied().collect();
    let of_rules = policy.rules().iter().filter_map(|entry| entry.rule.limits.as_ref()?.area.as_ref());
    let unnamed = of_rules.filter(|area| area.text().len() > INLINE_AREA_BYTES && seen.insert(address(area)));
    for (number, area) in (1_u64..).zip(unnamed) {
        let name = format!("{LOCAL}{number}");
        table.entry(&name, quoted(area.text()));
        names.insert(address(area), name.into());
    }
    (names, table)
}

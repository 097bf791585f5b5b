//! Execute as parameters, whose lists are written `name=value@attribute=value;name=value`.

use super::execute::{Reference, Resolve};
use super::{Execute, Format, Input, InputSource, Response, from_xml};
use crate::ows::{Exception, Kvp};

type Read<T> = Result<T, Exception>;

struct Item<'a> {
    name: &'a str,
    value: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
}

pub(super) fn execute(kvp: &Kvp, resolve: Resolve<'_>) -> Read<Execute> {
    let inputs = items(kvp, "DATAINPUTS")?.into_iter().map(|item| {
        let source = match item.get("href").or(item.get("xlink:href")) {
            Some(url) => resolve(Reference { url, body: None, headers: Vec::new() })?,
            None if item.value.trim_start().starts_with('<') => from_xml::text(item.value.into())?,
            None => InputSource::Literal(item.value.into()),
        };
        Ok(Input { name: item.name.into(), format: item.format(), source })
    });
    let (document, raw) = (items(kvp, "RESPONSEDOCUMENT")?, items(kvp, "RAWDATAOUTPUT")?);
    let is_raw = document.is_empty() && !raw.is_empty();
    let outputs = if is_raw { raw } else { document };
    Ok(Execute {
        process: kvp.require("IDENTIFIER")?.into(),
        inputs: inputs.collect::<Read<_>>()?,
        response: Response {
            is_raw,
            outputs: outputs.iter().map(|item| (item.name.into(), item.format())).collect(),
            store: kvp.flag("STOREEXECUTERESPONSE")?,
            status: kvp.flag("STATUS")?,
            lineage: kvp.flag("LINEAGE")?,
        },
        is_xml: false,
    })
}

fn items<'a>(kvp: &'a Kvp, key: &str) -> Read<Vec<Item<'a>>> {
    let list = kvp.get(key)?.unwrap_or_default().split(';').filter(|item| !item.trim().is_empty());
    list.map(|item| {
        let mut parts = item.split('@');
        let first = parts.next().unwrap_or_default();
        let (name, value) = first.split_once('=').unwrap_or((first, ""));
        let invalid = || Exception::invalid(key, format!("Write each attribute of {name} as @name=value"));
        let attributes = parts.map(|part| part.split_once('=').ok_or_else(invalid)).collect::<Read<_>>()?;
        Ok(Item { name: name.trim(), value, attributes })
    })
    .collect()
}

impl<'a> Item<'a> {
    fn get(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|(own, _)| own.eq_ignore_ascii_case(name)).map(|(_, value)| *value)
    }

    fn format(&self) -> Format {
        Format::read(|name| self.get(name))
    }
}

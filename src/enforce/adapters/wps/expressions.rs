//! Inputs that GeoServer evaluates. A function in one could read another layer.

use crate::filter::{Expr, Filter, FilterVersion, Functions};
use crate::geoserver::quirks::filters::with_ids_apart;
use crate::geoserver::quirks::processes::Role;
use crate::ows::Exception;
use crate::ows::wps::{Format, Input, InputSource};

/// Checks the input, and writes it anew from what was checked.
pub fn check(input: &mut Input, role: Role, functions: &Functions, is_xml: bool) -> Result<(), Exception> {
    let text = match role {
        Role::Filter => {
            let filter = filter(input, functions)?;
            return put_filter(input, &filter, is_xml);
        }
        Role::Condition if written(input)?.trim().is_empty() => String::new(),
        Role::Condition => with_ids_apart(filter(input, functions)?).to_ecql()?,
        Role::Expression => expression(written(input)?, functions)?,
        Role::Definitions => {
            let lines = written(input)?.split([';', '\n']).filter(|line| !line.trim().is_empty());
            let definitions = lines.map(|line| {
                let invalid = || Exception::invalid(&input.name, "Write each definition as name=expression");
                let (name, value) = line.split_once('=').ok_or_else(invalid)?;
                let value = expression(value, functions)?;
                // GeoServer cuts the text at these before it reads any quotes.
                if value.contains([';', '\n', '\r']) || name.trim().contains(char::is_control) {
                    return Err(invalid());
                }
                Ok(format!("{}={value}", name.trim()))
            });
            definitions.collect::<Result<Vec<_>, Exception>>()?.join(if is_xml { ";" } else { "\n" })
        }
    };
    input.source = InputSource::Literal(text);
    Ok(())
}

/// The text of an input that is given in place.
pub fn written(input: &Input) -> Result<&str, Exception> {
    match (&input.source, input.format.get("encoding")) {
        (InputSource::Literal(text) | InputSource::Text(text), None | Some("UTF-8" | "utf-8")) => Ok(text),
        (InputSource::Markup(markup), _) => Ok(markup.text()),
        _ => Err(Exception::refused(format!(
            "The layers that the input {} may reach cannot be determined. Write its text in place",
            input.name
        ))),
    }
}

pub fn filter(input: &Input, functions: &Functions) -> Result<Filter, Exception> {
    let text = written(input)?.trim();
    let filter = if text.starts_with('<') {
        Filter::all(Filter::list_from_xml(text)?)
    } else {
        Filter::from_ecql(text)?
    };
    filter.check_functions(functions)?;
    Ok(filter)
}

/// In KVP no media type with a subtype can be named, and GeoServer then expects Filter 1.0.
pub fn put_filter(input: &mut Input, filter: &Filter, is_xml: bool) -> Result<(), Exception> {
    let filter = &with_ids_apart(filter.clone());
    let (format, text) = match filter.to_ecql() {
        _ if !is_xml => (Format::default(), filter.to_xml(FilterVersion::V1_0)?),
        Ok(ecql) => (Format::of_type("text/plain; subtype=cql"), ecql),
        Err(_) => (Format::of_type("text/xml; subtype=filter/1.1"), filter.to_xml(FilterVersion::V1_1)?),
    };
    (input.format, input.source) = (format, InputSource::Text(text));
    Ok(())
}

fn expression(text: &str, functions: &Functions) -> Result<String, Exception> {
    // Some processes look a column up by this text before they parse it.
    if text.trim().chars().all(|c| c.is_alphanumeric() || c == '_') {
        return Ok(text.trim().into());
    }
    let expression = Expr::from_ecql(text)?;
    let ecql = expression.to_ecql()?;
    Filter::IsNull(expression).check_functions(functions)?;
    Ok(ecql)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_of_ids_is_written_one_by_one() {
        let source = InputSource::Text(String::new());
        let mut input = Input { name: "filter".into(), format: Format::default(), source };
        let ids = Filter::from_ecql("IN ('a.1', 'a.2', 'a.3')").unwrap();
        put_filter(&mut input, &ids, true).unwrap();
        assert_eq!(written(&input).unwrap(), "(IN ('a.1') OR IN ('a.2')) OR IN ('a.3')");
        put_filter(&mut input, &ids, false).unwrap();
        assert!(written(&input).unwrap().contains("><ogc:Or><ogc:Or>"));
    }
}

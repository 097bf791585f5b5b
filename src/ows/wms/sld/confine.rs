//! Makes what a supplied style computes safe to draw.
//!
//! GeoServer opens a mark or a link that is a URL or a path. It also works out a constant expression first, and then
//! expands any `${...}` in the result. So each `${...}` is parsed and written afresh, and each computed value goes
//! through a `strReplace` that leaves it neither a URL nor CQL. A choice among literals needs none.

use std::sync::Arc;

use super::symbols::{CHOICES, choices, is_built_in, link_of_mark, literal};
use super::template::{self, Piece};
use super::{Child, Confined, Fragment, Sld};
use crate::filter::{Expr, Literal};
use crate::ows::Exception;

pub(super) const OGC: &str = "http://www.opengis.net/ogc";
const MAX_OUTCOMES: usize = 1000;

/// GeoServer takes the text in these as it is.
const VERBATIM: [&str; 6] = ["abstract", "filter", "inlinefeature", "label", "name", "title"];
/// Unless it is also in one of these.
const EXPANDING: [&str; 4] = ["colormap", "graphic", "rastersymbolizer", "transformation"];
/// The parts of a colour map that hold its values.
const COLOUR_MAP: [&str; 5] =
    ["categorize", "colormap", "colormapentry", "interpolate", "interpolationpoint"];

/// Java patterns for what is replaced by `_`. This one leaves a value that holds no CQL.
const CQL: &str = r"[$\\]";
/// A relative path that does not climb.
const NOT_A_NAME: &str = "[^0-9A-Za-z_ ./\u{c0}-\u{d7a3}-]|^[./]|[./][./]";
/// A mark that is drawn from its name alone.
const NOT_A_MARK: &str = r"(?s)^(?!(shape|extshape|wkt|qgis|windbarbs)://|ttf://[^:/]*(?!.)).*[:/].*|[$\\]";

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Mark,
    Link,
    Value,
}

/// What is known of the elements around one.
#[derive(Clone, Copy, Default)]
struct Ancestors {
    verbatim: bool,
    expanding: bool,
    colour_map: bool,
}

impl Sld {
    /// A style that has not been through this is refused if it computes a mark or holds `${`.
    pub fn confine(&mut self) -> Result<(), Exception> {
        for layer in &mut self.layers {
            let bodies = layer.styles.iter_mut().filter_map(|style| style.body.as_mut());
            for fragment in bodies.chain(&mut layer.constraints).chain(&mut layer.foreign) {
                Arc::make_mut(fragment).confine(Ancestors::default())?;
            }
        }
        Ok(())
    }
}

impl Fragment {
    fn confine(&mut self, mut around: Ancestors) -> Result<(), Exception> {
        let name = self.name.to_ascii_lowercase();
        let role = match name.as_str() {
            "wellknownname" => Some(Role::Mark),
            "format" => Some(Role::Value),
            name => (around.colour_map && !COLOUR_MAP.contains(&name)).then_some(Role::Value),
        };
        around.verbatim |= VERBATIM.contains(&name.as_str());
        around.expanding |= role.is_some() || EXPANDING.contains(&name.as_str());
        around.colour_map = role.is_none() && (around.colour_map || name == "colormap");
        let mut confined = Confined { content: around.verbatim && !around.expanding, ..Confined::default() };
        self.confine_own(role, &mut confined).map_err(|cause| {
            Exception::invalid(
                "SLD_BODY",
                format!("The expression in <{}> cannot be used: {cause}", self.name),
            )
        })?;
        self.confined = Some(confined);
        self.children.iter_mut().try_for_each(|child| match child {
            Child::Element(element) => element.confine(around),
            Child::Text(_) | Child::Verbatim(_) => Ok(()),
        })
    }

    fn confine_own(&mut self, role: Option<Role>, confined: &mut Confined) -> Result<(), String> {
        for (_, name, value) in self.attributes.iter_mut().filter(|(_, _, value)| value.contains("${")) {
            let role = if name.eq_ignore_ascii_case("href") { Role::Link } else { Role::Value };
            *value = rewritten(value.trim(), role, confined)?;
        }
        let Some(role) = role else { return Ok(()) };
        let text = match self.content().as_slice() {
            [] => return Ok(()),
            _ if self.name.eq_ignore_ascii_case("Function") => return Err("it belongs inside a value".into()),
            [only] => fixed(only).map(str::to_owned),
            _ => None,
        };
        match text {
            Some(text) if text.contains("${") => {
                self.children = vec![Child::Text(rewritten(&text, role, confined)?)]
            }
            Some(_) => return Ok(()),
            None => self.guard_content(role, confined)?,
        }
        confined.content = true;
        Ok(())
    }

    /// For content that is written in XML.
    fn guard_content(&mut self, role: Role, confined: &mut Confined) -> Result<(), String> {
        let mut outcomes = Outcomes::new(role, self.content().len());
        for child in &mut self.children {
            let values = fixed(child).map(|text| vec![text]).or_else(|| choices(child));
            let mut values = values.map(|values| values.into_iter().map(String::from).collect::<Vec<_>>());
            // A parser that keeps only the elements would see each alone, and one that keeps only text sees none.
            if matches!(child, Child::Element(_)) {
                confined.links.extend(values.iter().flatten().filter_map(|it| outcomes.link(it)));
                values = values.map(or_nothing);
            }
            if let Some(pattern) = outcomes.add(values)? {
                let text = |text: &str| Child::Element(ogc("Literal", vec![Child::Text(text.into())]));
                let value = std::mem::replace(child, Child::Text(String::new()));
                let mut guard = ogc("Function", vec![value, text(pattern), text("_"), text("true")]);
                guard.attributes.push((None, "name".into(), "strReplace".into()));
                *child = Child::Element(guard);
            }
        }
        confined.links.extend(outcomes.links());
        Ok(())
    }
}

fn ogc(name: &str, children: Vec<Child>) -> Fragment {
    Fragment { namespace: OGC.into(), name: name.into(), children, ..Fragment::default() }
}

fn fixed(child: &Child) -> Option<&str> {
    match child {
        Child::Text(text) | Child::Verbatim(text) => Some(text.trim()),
        element => literal(element),
    }
}

/// For text that holds `${`.
fn rewritten(text: &str, role: Role, confined: &mut Confined) -> Result<String, String> {
    let mut pieces = template::read(text)?;
    let mut outcomes = Outcomes::new(role, pieces.len());
    for piece in &mut pieces {
        let expression = match piece {
            Piece::Fixed(text) => {
                outcomes.add(Some(vec![text.clone()]))?;
                continue;
            }
            Piece::Computed(expression) => expression,
        };
        note_names(expression, confined);
        if let Some(pattern) = outcomes.add(values_of(expression).map(or_nothing))? {
            let rest = [pattern.into(), "_".into(), Literal::Boolean(true)].map(Expr::Literal);
            let arguments = std::iter::once(expression.clone()).chain(rest).collect();
            *expression = Expr::Function { name: "strReplace".into(), arguments };
        }
    }
    let written = template::write(&pieces)?;
    if role == Role::Link {
        // If GeoServer cannot parse an expression, it opens the link as it is written.
        let in_path = |link: &str, part: &str| link.split('?').next().is_some_and(|path| path.contains(part));
        if ["..", "%", "\\"].iter().any(|part| in_path(&written, part))
            || outcomes.texts.iter().any(|text| in_path(text, "%"))
        {
            return Err("the path of a computed link may not hold .., % or a backslash".into());
        }
        confined.links.extend(written.split("${").next().map(|start| format!("{start}x")));
    }
    confined.links.extend(outcomes.links());
    Ok(written)
}

fn note_names(expression: &Expr, confined: &mut Confined) {
    match expression {
        Expr::Property(column) => confined.columns.push(column.clone()),
        Expr::Arithmetic { operands, .. } => {
            [&operands.0, &operands.1].into_iter().for_each(|operand| note_names(operand, confined));
        }
        Expr::Function { name, arguments } => {
            confined.functions.push(name.clone());
            arguments.iter().for_each(|argument| note_names(argument, confined));
        }
        Expr::Literal(_) | Expr::Time(_) | Expr::Period(_) | Expr::Geometry(_) | Expr::Placeholder(_) => {}
    }
}

/// Every value that it can have, or `None` if they are not all written out.
fn values_of(expression: &Expr) -> Option<Vec<String>> {
    match expression {
        Expr::Literal(Literal::Text(text)) => Some(vec![text.clone()]),
        Expr::Literal(_) => Some(vec![expression.to_ecql().ok()?]),
        Expr::Function { name, arguments } if CHOICES.contains(&name.as_str()) => {
            Some(arguments.iter().skip(1).map(values_of).collect::<Option<Vec<_>>>()?.concat())
        }
        _ => None,
    }
}

/// A choice that nothing matches gives null, which GeoServer leaves out of the text.
fn or_nothing(mut values: Vec<String>) -> Vec<String> {
    values.push(String::new());
    values
}

/// Every text that the pieces so far can come to. A guarded piece counts as empty and as `x`.
struct Outcomes {
    role: Role,
    is_one_piece: bool,
    texts: Vec<String>,
}

impl Outcomes {
    fn new(role: Role, pieces: usize) -> Self {
        Self { role, is_one_piece: pieces == 1, texts: vec![String::new()] }
    }

    /// Takes the next piece's values, if they are known. Gives the pattern to guard it with, if it needs one.
    fn add(&mut self, values: Option<Vec<String>>) -> Result<Option<&'static str>, String> {
        if values.iter().flatten().any(|value| value.contains('$')) {
            return Err("a $ in its result would be read as CQL".into());
        }
        let is_settled = match self.role {
            Role::Value => true,
            Role::Mark => self.texts.iter().all(|text| is_built_in(text)),
            Role::Link => self.texts.iter().all(|text| text.contains('?')),
        };
        let guard = match self.role {
            _ if values.is_some() => None,
            Role::Value => Some(CQL),
            Role::Mark if is_settled || self.is_one_piece => Some(NOT_A_MARK),
            Role::Link if is_settled => None,
            Role::Mark | Role::Link => Some(NOT_A_NAME),
        };
        if !is_settled {
            let values =
                values.filter(|it| !it.is_empty()).unwrap_or_else(|| vec![String::new(), "x".into()]);
            if self.texts.len().saturating_mul(values.len()) > MAX_OUTCOMES {
                return Err(format!("it chooses among more than the limit of {MAX_OUTCOMES} names"));
            }
            let joined =
                self.texts.iter().flat_map(|text| values.iter().map(move |value| format!("{text}{value}")));
            self.texts = joined.collect();
        }
        Ok(guard)
    }

    fn link(&self, text: &str) -> Option<String> {
        match self.role {
            Role::Mark => link_of_mark(text).map(Into::into),
            Role::Link => Some(text.into()),
            Role::Value => None,
        }
    }

    fn links(&self) -> impl Iterator<Item = String> {
        self.texts.iter().filter_map(|text| self.link(text))
    }
}

#[cfg(test)]
mod tests {
    use super::super::StyleReferences;
    use super::super::tests::sld;

    fn confined(rule: &str) -> Result<(StyleReferences, String), String> {
        let mut sld = sld(rule);
        sld.confine().map_err(|exception| exception.message)?;
        Ok((sld.layers[0].styles[0].body.as_ref().unwrap().reach(), sld.write()))
    }

    fn link(href: &str) -> Result<(StyleReferences, String), String> {
        confined(&format!(r#"<OnlineResource x:href="{href}"/>"#))
    }

    #[test]
    fn a_computed_link_is_known_by_all_that_it_can_be() {
        let (reach, written) = link("http://a/b/${kind}.png").unwrap();
        assert_eq!(reach.links, ["http://a/b/x", "http://a/b/.png", "http://a/b/x.png"]);
        assert_eq!((reach.columns, reach.opaque), (vec!["kind".into()], vec![]));
        assert!(written.contains("${strReplace("), "{written}");
        assert!(link("${if_then_else(a,'b','file:///c')}").unwrap().0.links.contains(&"file:///c".into()));
        assert!(link("http://a${b}/c").unwrap().0.links.contains(&"http://ax/c".into()));
        assert!(!link("http://a/b?c=${d}").unwrap().1.contains("strReplace"));
        for climbing in ["http://a/b/${strLength('/../../')}", "http://a/b/%2${c}"] {
            assert!(link(climbing).is_err(), "{climbing}");
        }
    }

    #[test]
    fn a_piece_that_may_vanish_vouches_for_nothing_after_it() {
        for first in ["${Recode(a,'shape://','shape://')}", "<Literal>shape://</Literal>"] {
            let mark = confined(&format!("<WellKnownName>{first}ttf://http://a/b#0x41</WellKnownName>"));
            assert!(mark.unwrap().0.links.contains(&"http://a/b".into()), "{first}");
        }
        assert!(link("http://a/b/${Recode(c,'d?','d?')}${e}").unwrap().1.contains("strReplace"));
    }

    #[test]
    fn only_text_that_geoserver_never_expands_may_hold_any_cql() {
        assert!(confined("<Title>${a</Title><Label>${b}</Label>").unwrap().0.opaque.is_empty());
        for rule in ["<Size>${a}</Size>", "<Label><Graphic><Title>${a}</Title></Graphic></Label>"] {
            assert_eq!(confined(rule).unwrap().0.opaque, ["${a}"], "{rule}");
        }
        let font = confined("<Label name='font-family' a='${1}'>http://a/b</Label>").unwrap();
        assert_eq!(font.0.links, ["http://a/b"]);
    }

    #[test]
    fn the_work_is_bounded() {
        assert!(link(&"${a}".repeat(10)).unwrap_err().contains("the limit of"));
    }
}

//! Text with CQL expressions in `${...}`, which GeoServer expands in marks, links and colour maps.

use crate::filter::Expr;

#[derive(Debug, PartialEq)]
pub(super) enum Piece {
    Fixed(String),
    Computed(Expr),
}

/// By GeoTools' rules: a backslash escapes itself, `$` and `}`, inside an expression too.
pub(super) fn read(text: &str) -> Result<Vec<Piece>, String> {
    let (mut pieces, mut current, mut is_inside) = (Vec::new(), String::new(), false);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\\' if let Some(escaped) = characters.next_if(|next| "\\$}".contains(*next)) => {
                current.push(escaped)
            }
            '$' if !is_inside && characters.next_if_eq(&'{').is_some() => {
                pieces.extend((!current.is_empty()).then(|| Piece::Fixed(std::mem::take(&mut current))));
                is_inside = true;
            }
            '}' if is_inside => {
                let expression = Expr::from_ecql(&std::mem::take(&mut current));
                pieces.push(Piece::Computed(expression.map_err(|error| error.to_string())?));
                is_inside = false;
            }
            '\\' | '$' | '}' => return Err(format!("{character} needs a backslash before it here")),
            other => current.push(other),
        }
    }
    if is_inside {
        return Err("the closing } is missing".into());
    }
    pieces.extend((!current.is_empty()).then_some(Piece::Fixed(current)));
    Ok(pieces)
}

pub(super) fn write(pieces: &[Piece]) -> Result<String, String> {
    let escaped = |text: &str| text.replace('\\', r"\\").replace('$', r"\$").replace('}', r"\}");
    let written = |piece: &Piece| match piece {
        Piece::Fixed(text) => Ok(escaped(text)),
        Piece::Computed(expression) => {
            Ok(format!("${{{}}}", escaped(&expression.to_ecql().map_err(|error| error.to_string())?)))
        }
    };
    pieces.iter().map(written).collect()
}

/// The fixed start of a stored link, and what stands for its expressions in a value that it can have.
/// `None` if it cannot have this value.
pub fn fitted<'a, 'b>(link: &'a str, value: &'b str) -> Option<(&'a str, &'b str)> {
    let Some((start, rest)) = link.split_once("${") else { return (link == value).then_some((link, "")) };
    let (_, end) = rest.rsplit_once('}')?;
    Some((start, value.strip_prefix(start)?.strip_suffix(end)?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_template_is_written_as_it_is_read() {
        let pieces = read(r"a\\${strConcat(b, '\}\$')}.png").unwrap();
        assert_eq!((pieces.len(), &pieces[0]), (3, &Piece::Fixed(r"a\".into())));
        assert_eq!(read(&write(&pieces).unwrap()).unwrap(), pieces);
        for broken in ["${a", "${}", "${a${b}}", "${a}}", r"${a}\n", "$ ${a}", "${'}'}"] {
            assert!(read(broken).is_err(), "{broken}");
        }
    }
}

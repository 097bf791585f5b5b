//! CQL2's relations between instants and intervals, as comparisons of their ends. Every store has those.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use super::term::{Read, Term, unreadable};
use crate::filter::{Comparison, Expr, Filter, Literal, Time};

enum End {
    At(Expr),
    /// Before all times, or after them.
    Open(Ordering),
}

pub fn instant(text: &str) -> Read<Time> {
    Time::parse(text)
        .ok_or_else(|| unreadable(format!("{text:.40} is no date, and no time such as 2024-01-31T12:00:00Z")))
}

/// `relation` is the function's name in lower case, without its `t_`.
pub fn test(relation: &str, left: &Term, right: &Term, scalar: fn(&Term) -> Read<Expr>) -> Read<Filter> {
    let ([start, end], [other_start, other_end]) = (ends(left, scalar)?, ends(right, scalar)?);
    let starts = |order| compare(&start, &[order], &other_start);
    let ends = |order| compare(&end, &[order], &other_end);
    let (begins, finishes) =
        (|order| compare(&start, order, &other_end), |order| compare(&end, order, &other_start));
    Ok(match relation {
        "after" => begins(&[Greater]),
        "before" => finishes(&[Less]),
        "disjoint" => Filter::any([begins(&[Greater]), finishes(&[Less])]),
        "intersects" => Filter::all([begins(&[Less, Equal]), finishes(&[Greater, Equal])]),
        "equals" => Filter::all([starts(Equal), ends(Equal)]),
        "contains" => Filter::all([starts(Less), ends(Greater)]),
        "during" => Filter::all([starts(Greater), ends(Less)]),
        "finishedby" => Filter::all([starts(Less), ends(Equal)]),
        "finishes" => Filter::all([starts(Greater), ends(Equal)]),
        "startedby" => Filter::all([starts(Equal), ends(Greater)]),
        "starts" => Filter::all([starts(Equal), ends(Less)]),
        "meets" => finishes(&[Equal]),
        "metby" => begins(&[Equal]),
        "overlaps" => Filter::all([starts(Less), finishes(&[Greater]), ends(Less)]),
        "overlappedby" => Filter::all([starts(Greater), begins(&[Less]), ends(Greater)]),
        _ => return Err(unreadable(format!("CQL2 has no function t_{relation:.40}"))),
    })
}

fn ends(term: &Term, scalar: fn(&Term) -> Read<Expr>) -> Read<[End; 2]> {
    let end = |term, side| match scalar(term)? {
        Expr::Literal(Literal::Text(text)) if text == ".." => Ok(End::Open(side)),
        Expr::Literal(Literal::Text(text)) => instant(&text).map(|time| End::At(Expr::Time(time))),
        Expr::Literal(_) | Expr::Geometry(_) => Err(unreadable("a temporal function takes times")),
        other => Ok(End::At(other)),
    };
    match term {
        Term::Call(name, arguments) if name.eq_ignore_ascii_case("interval") => match arguments.as_slice() {
            [first, last] => Ok([end(first, Less)?, end(last, Greater)?]),
            _ => Err(unreadable("an INTERVAL has two ends")),
        },
        instant => Ok([end(instant, Less)?, end(instant, Greater)?]),
    }
}

fn compare(left: &End, wanted: &[Ordering], right: &End) -> Filter {
    let rank = |end: &End| if let End::Open(side) = end { *side } else { Equal };
    let (End::At(left), End::At(right)) = (left, right) else {
        return if wanted.contains(&rank(left).cmp(&rank(right))) {
            Filter::Include
        } else {
            Filter::Exclude
        };
    };
    let op = match wanted {
        [Less] => Comparison::Less,
        [Greater] => Comparison::Greater,
        [Less, Equal] => Comparison::LessOrEqual,
        [Greater, Equal] => Comparison::GreaterOrEqual,
        _ => Comparison::Equal,
    };
    Filter::compare(op, left.clone(), right.clone())
}

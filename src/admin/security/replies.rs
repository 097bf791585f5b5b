//! The replies that the calls on users and on roles share.

use http::StatusCode;

use crate::admin::call::{Call, Outcome};
use crate::admin::reply::Reply;

/// For a new group or role the manual says 200, and GeoServer answers 201.
pub(super) fn created(call: &Call) -> Outcome<'static> {
    Ok(Reply::done().status(if call.target.follows_manual() { StatusCode::OK } else { StatusCode::CREATED }))
}

/// `<roles><role>A</role></roles>` or `{"roles": ["A"]}`.
pub(super) fn name_list<'a>(call: &Call, list: &'a str, item: &'a str, names: Vec<&'a str>) -> Outcome<'a> {
    call.reply(move |writer| {
        writer.object(list, |writer| {
            _ = writer.repeated(list, names, |writer, name| _ = writer.field(item, name))
        });
    })
}

//! A request, which can be written for any workspace.

use std::fmt;

use crate::failure::BROKEN;
use crate::rig::{Call, Client, Reply};
use crate::spelling::Spelling;

#[derive(Clone, Default)]
pub struct Request {
    /// Whether it goes to the workspace's endpoint. The twin is asked there, where bare names are its own.
    pub scoped: bool,
    pub path: String,
    pub parameters: Vec<(String, String)>,
    pub is_form: bool,
    pub xml: Option<String>,
    pub spelling: Spelling,
}

impl Request {
    pub fn new(path: &str, scoped: bool) -> Self {
        Self { path: path.into(), scoped, ..Self::default() }
    }

    pub fn set(&mut self, name: &str, value: impl ToString) -> &mut Self {
        self.remove(name).parameters.push((name.into(), value.to_string()));
        self
    }

    pub fn remove(&mut self, name: &str) -> &mut Self {
        self.parameters.retain(|(key, _)| key != name);
        self
    }

    pub fn set_some(&mut self, name: &str, value: Option<impl ToString>) -> &mut Self {
        if let Some(value) = value { self.set(name, value) } else { self }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.parameters.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    /// With a name replaced wherever it stands as a value, or as the name of a parameter.
    pub fn renamed(&self, from: &str, to: &str) -> Self {
        let mut request = self.clone();
        request
            .parameters
            .iter_mut()
            .filter(|(name, _)| name == from)
            .for_each(|(name, _)| *name = to.into());
        let values = request.parameters.iter_mut().map(|(_, value)| value);
        values.chain(&mut request.xml).chain([&mut request.path]).for_each(|it| *it = it.replace(from, to));
        request
    }

    /// A parameter, or the attribute of that name in XML.
    pub fn setting(&self, name: &str) -> Option<&str> {
        self.get(name).or_else(|| self.xml.as_ref()?.split_once(&format!(" {name}=\""))?.1.split('"').next())
    }

    /// Asks in the workspace `to`. The request and the reply both name the workspace `from`.
    pub fn send(&self, client: &Client, from: &str, to: &str) -> Reply {
        let mut reply = client.try_call(self.call(from, to)).unwrap_or_else(|error| Reply {
            status: BROKEN,
            headers: Default::default(),
            body: format!("the reply broke off: {error}").into(),
        });
        if let Ok(text) = std::str::from_utf8(&reply.body) {
            reply.body = text.replace(to, from).into();
        }
        reply
    }

    fn call(&self, from: &str, to: &str) -> Call {
        // A supplied style names its layer as the endpoint does.
        let scope = if self.scoped || (from != to && self.get("sld_body").is_none()) {
            format!("/{to}")
        } else {
            String::new()
        };
        let path = scope + &self.path.replace(from, to);
        let encode =
            |text: &str| form_urlencoded::byte_serialize(text.replace(from, to).as_bytes()).collect();
        let query = self.spelling.write(&self.parameters, encode);
        match &self.xml {
            Some(xml) => Call::new("POST", &path).body("text/xml", xml.replace(from, to)),
            None if self.is_form => {
                Call::new("POST", &path).body("application/x-www-form-urlencoded; charset=UTF-8", query)
            }
            None if query.is_empty() => path.into(),
            None => format!("{path}?{query}").into(),
        }
    }
}

impl fmt::Display for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self.spelling.write(&self.parameters, str::to_owned);
        let method = if self.is_form || self.xml.is_some() { "POST" } else { "GET" };
        let scope = if self.scoped { "/WORKSPACE" } else { "" };
        write!(f, "{method} {scope}{} {}", self.path, self.xml.clone().unwrap_or(pairs))
    }
}

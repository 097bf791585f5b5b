//! Writing Execute. Embedded WFS and WCS requests become URLs, which GeoServer reads as it reads
//! any other KVP request.

use super::reference::INTERNAL;
use super::{Execute, Format, Input, InputSource};
use crate::ows::{Exception, Kvp, Outgoing};
use crate::support::xml::Writer;

impl Execute {
    pub fn write(&self, path: String) -> Result<Outgoing, Exception> {
        let outgoing = if self.is_xml {
            let mut xml = Writer::document();
            self.write_xml(&mut xml)?;
            Outgoing::xml(path, xml.finish(), Kvp::default())
        } else {
            Outgoing::kvp(path, self.to_kvp()?)
        };
        Ok(Outgoing { writes: true, ..outgoing })
    }

    fn write_xml(&self, xml: &mut Writer) -> Result<(), Exception> {
        xml.open("wps:Execute").attribute("service", "WPS").attribute("version", "1.0.0");
        xml.attribute("xmlns:wps", "http://www.opengis.net/wps/1.0.0");
        xml.attribute("xmlns:ows", "http://www.opengis.net/ows/1.1");
        xml.attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
        xml.leaf("ows:Identifier", &self.process).open("wps:DataInputs");
        self.inputs.iter().try_for_each(|input| input.write_xml(xml))?;
        xml.close();
        let response = &self.response;
        if !response.outputs.is_empty() || response.store || response.lineage {
            xml.open("wps:ResponseForm");
            if !response.is_raw {
                xml.open("wps:ResponseDocument");
                self.flags().for_each(|flag| _ = xml.attribute(flag, "true"));
            }
            for (name, format) in &response.outputs {
                format.open(xml, if response.is_raw { "wps:RawDataOutput" } else { "wps:Output" });
                xml.leaf("ows:Identifier", name).close();
            }
            if !response.is_raw {
                xml.close();
            }
            xml.close();
        }
        xml.close();
        Ok(())
    }

    fn flags(&self) -> impl Iterator<Item = &'static str> {
        let response = &self.response;
        let flags = [
            ("storeExecuteResponse", response.store),
            ("status", response.status),
            ("lineage", response.lineage),
        ];
        flags.into_iter().filter_map(|(name, is_set)| is_set.then_some(name))
    }

    fn to_kvp(&self) -> Result<Kvp, Exception> {
        let inputs = self.inputs.iter().map(|input| match (&input.source, input.url()?) {
            (_, Some(url)) => input.format.item(&input.name, "", Some(&url)),
            (InputSource::Literal(value) | InputSource::Text(value), None) => {
                input.format.item(&input.name, value, None)
            }
            _ => Err(needs_xml(&input.name)),
        });
        let outputs = self.response.outputs.iter().map(|(name, format)| format.item(name, "", None));
        let outputs = outputs.collect::<Result<Vec<_>, _>>()?.join(";");
        let mut kvp = super::kvp("Execute");
        kvp.set("IDENTIFIER", &self.process)
            .set("DATAINPUTS", inputs.collect::<Result<Vec<_>, _>>()?.join(";"));
        kvp.set(if self.response.is_raw { "RAWDATAOUTPUT" } else { "RESPONSEDOCUMENT" }, outputs);
        self.flags().for_each(|flag| _ = kvp.set(&flag.to_ascii_uppercase(), "true"));
        Ok(kvp)
    }
}

impl Input {
    /// `None` for data that is written in place.
    fn url(&self) -> Result<Option<String>, Exception> {
        let (service, kvp) = match &self.source {
            InputSource::Features(_, request) => {
                ("wfs", request.to_upstream_kvp()?.ok_or_else(|| needs_cql(&self.name))?)
            }
            InputSource::Coverage(_, payload) => ("wcs", payload.kvp.clone()),
            InputSource::Process(inner) if inner.is_xml => return Ok(Some(format!("{INTERNAL}wps"))),
            InputSource::Process(inner) => ("wps", inner.to_kvp()?),
            InputSource::Outside { url, .. } => return Ok(Some(url.clone())),
            _ => return Ok(None),
        };
        let pairs: Vec<_> =
            kvp.iter().map(|(key, value)| format!("{}={}", escape(key), escape(value))).collect();
        Ok(Some(format!("{INTERNAL}{service}?{}", pairs.join("&"))))
    }

    fn write_xml(&self, xml: &mut Writer) -> Result<(), Exception> {
        xml.open("wps:Input").leaf("ows:Identifier", &self.name);
        match self.url()? {
            Some(url) => self.write_reference(xml, &url)?,
            None => self.write_data(xml),
        }
        xml.close();
        Ok(())
    }

    fn write_reference(&self, xml: &mut Writer, url: &str) -> Result<(), Exception> {
        self.format.open(xml, "wps:Reference").attribute("xlink:href", url);
        match &self.source {
            InputSource::Process(inner) if inner.is_xml => {
                inner.write_xml(xml.attribute("method", "POST").open("wps:Body"))?;
                xml.close();
            }
            InputSource::Outside { body, headers, .. } => {
                xml.attribute("method", if body.is_some() { "POST" } else { "GET" });
                for (key, value) in headers {
                    xml.open("wps:Header").attribute("key", key).attribute("value", value).close();
                }
                if let Some(body) = body {
                    xml.open("wps:Body").cdata(body).close();
                }
            }
            _ => _ = xml.attribute("method", "GET"),
        }
        xml.close();
        Ok(())
    }

    fn write_data(&self, xml: &mut Writer) {
        xml.open("wps:Data");
        match &self.source {
            InputSource::Literal(text) => self.format.open(xml, "wps:LiteralData").exact_text(text).close(),
            InputSource::Text(text) => self.format.open(xml, "wps:ComplexData").cdata(text).close(),
            InputSource::Markup(markup) => self.format.open(xml, "wps:ComplexData").embed(markup).close(),
            InputSource::BoundingBox { lower, upper } => {
                self.format.open(xml, "wps:BoundingBoxData");
                xml.leaf("ows:LowerCorner", lower).leaf("ows:UpperCorner", upper).close()
            }
            _ => xml,
        }
        .close();
    }
}

impl Format {
    fn open<'w>(&self, xml: &'w mut Writer, element: &str) -> &'w mut Writer {
        self.0.iter().fold(xml.open(element), |xml, (name, value)| xml.attribute(name, value))
    }

    /// One item of a list in KVP, which has no way to escape its separators.
    fn item(&self, name: &str, value: &str, url: Option<&str>) -> Result<String, Exception> {
        let spelt = |name: &str| if name == "asReference" { name.into() } else { name.to_ascii_lowercase() };
        let attributes = self.0.iter().map(|(name, value)| format!("{}={value}", spelt(name)));
        let parts: Vec<String> = [format!("{name}={value}")]
            .into_iter()
            .chain(attributes)
            .chain(url.map(|url| format!("href={url}")))
            .collect();
        if parts.iter().any(|part| part.contains([';', '@'])) {
            return Err(needs_xml(name));
        }
        // GeoServer fails on `name=` with nothing after it.
        Ok(if parts.len() == 1 && value.is_empty() { name.into() } else { parts.join("@") })
    }
}

fn needs_xml(input: &str) -> Exception {
    Exception::refused(format!(
        "The input {input} cannot reach GeoServer as a parameter. Post the request as XML"
    ))
}

fn needs_cql(input: &str) -> Exception {
    Exception::refused(format!(
        "Your limits cannot be applied to the input {input}, whose filter could reach GeoServer only as XML. \
         Write the filter in CQL, or fetch the data and write it into the input"
    ))
}

/// GeoServer reads the escapes in these URLs as Latin-1, which would change a filter's text. So
/// only ASCII is escaped.
fn escape(text: &str) -> String {
    text.chars().fold(String::new(), |mut escaped, c| {
        match u8::try_from(c) {
            Ok(byte @ 0..=0xa0) if !c.is_ascii_alphanumeric() && !"-_.:,".contains(c) => {
                escaped.push_str(percent_encoding::percent_encode_byte(byte));
            }
            _ => escaped.push(c),
        }
        escaped
    })
}

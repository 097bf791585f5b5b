//! The real binary under a cap on memory and CPU time, in front of an upstream that says yes to everything.

use std::fs::{self, File};
use std::io::{Cursor, Read, Write};
use std::net::TcpStream;
use std::process::Command;
use std::time::Duration;

use axum::extract::DefaultBodyLimit;
use axum::response::{IntoResponse, Response};
use http::header::CONTENT_TYPE;
use http::{StatusCode, Uri};
use tempfile::TempDir;

use crate::cases::{self, ring};
use crate::process::{Process, free_port};

/// Past either, the kernel ends the server, and so the run.
const CAPS: [&str; 2] = ["--data=2147483648", "--cpu=60"];
const LAYERS: usize = 200;
const COLUMNS: [&str; 4] = ["geom", "name", "crew", "secret"];

pub struct Call {
    pub is_for_admin: bool,
    /// The method and the path.
    pub line: String,
    /// A form, XML, JSON or TOML.
    pub body: String,
}

pub struct Upstream {
    url: String,
    _runtime: tokio::runtime::Runtime,
}

impl Upstream {
    pub fn start() -> Self {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
        let url = format!("http://{}/geoserver", listener.local_addr().unwrap());
        let router = axum::Router::new().fallback(answer).layer(DefaultBodyLimit::disable());
        runtime.spawn(axum::serve(listener, router).into_future());
        Self { url, _runtime: runtime }
    }
}

async fn answer(uri: Uri, body: String) -> Response {
    let asked = format!("{}&{body:.2000}", uri.query().unwrap_or_default());
    let xml = |text: String| ([(CONTENT_TYPE, "text/xml")], text).into_response();
    let each = |entry: &str| (0..LAYERS).map(|at| entry.replace('#', &at.to_string())).collect::<String>();
    let has = |text| asked.contains(text);
    if has("GetCapabilities") && has("=WMS") {
        let layers =
            each("<Layer><Name>a:l#</Name><CRS>EPSG:4326</CRS><Style><Name>s</Name></Style></Layer>");
        xml(format!("<WMS_Capabilities><Capability><Layer>{layers}</Layer></Capability></WMS_Capabilities>"))
    } else if has("GetCapabilities") && has("=WFS") {
        let types = each("<FeatureType><Name>a:l#</Name><DefaultSRS>EPSG:4326</DefaultSRS></FeatureType>");
        xml(format!(
            "<WFS_Capabilities xmlns:a='urn:a'><FeatureTypeList>{types}</FeatureTypeList></WFS_Capabilities>"
        ))
    } else if has("DescribeFeatureType") {
        let columns = COLUMNS.map(|name| {
            let (prefix, kind) = if name == "geom" { ("gml", "Polygon") } else { ("xsd", "string") };
            serde_json::json!({"name": name, "minOccurs": 0, "nillable": true, "type": format!("{prefix}:{kind}"), "localType": kind})
        });
        axum::Json(serde_json::json!({"featureTypes": [{"properties": columns}]})).into_response()
    } else if has("GetMap") {
        let side = |key| {
            form_urlencoded::parse(asked.as_bytes()).find(|(name, _)| name == key).unwrap().1.parse().unwrap()
        };
        let mut png = Cursor::new(Vec::new());
        let map = image::RgbaImage::from_pixel(side("WIDTH"), side("HEIGHT"), [0, 80, 160, 255].into());
        map.write_to(&mut png, image::ImageFormat::Png).unwrap();
        ([(CONTENT_TYPE, "image/png")], png.into_inner()).into_response()
    } else if has("GetFeature") {
        xml("<wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs'/>".into())
    } else if has("Transaction") {
        xml("<wfs:TransactionResponse xmlns:wfs='http://www.opengis.net/wfs'/>".into())
    } else {
        StatusCode::NOT_FOUND.into_response()
    }
}

/// Every layer is cut to an area of 100 vertices and limited to some rows. WFS also hides a column.
fn policy() -> String {
    let rule = |at| {
        let rule = format!(
            "[[rules]]\naccess = 'allow'\nworkspace = 'a'\nlayer = 'l{at}'\narea = 'disc'\nspatial_filter = 'clip'\nread = \"crew LIKE '%north%'\"\n"
        );
        let columns =
            "attributes = { geom = 'readwrite', name = 'readwrite', crew = 'readwrite', secret = 'none' }";
        format!("{rule}service = 'WFS'\n{columns}\n{rule}")
    };
    let rules: String = (0..LAYERS).map(rule).collect();
    format!("format = 1\n[areas]\ndisc = 'POLYGON(({}))'\n{rules}", ring(0.0, 100, 1, ","))
}

pub struct Server {
    pub process: Process,
    ports: [u16; 2],
    _folder: TempDir,
}

impl Server {
    pub fn start(upstream: &Upstream) -> Self {
        let (folder, ports) = (TempDir::new().unwrap(), [free_port(), free_port()]);
        fs::write(folder.path().join("seed.toml"), policy()).unwrap();
        let mut command = Command::new("prlimit");
        command.args(CAPS).arg(std::env::var("MAPWARDEN").unwrap_or(env!("CARGO_BIN_EXE_mapwarden").into()));
        command.current_dir(&folder).stderr(File::create(folder.path().join("log")).unwrap());
        command.args(["serve", "--upstream", &upstream.url, "--seed=seed.toml", "--catalog-refresh=86400"]);
        command.args([
            format!("--listen=127.0.0.1:{}", ports[0]),
            format!("--admin-listen=127.0.0.1:{}", ports[1]),
        ]);
        command.args([
            "--trusted-proxy=127.0.0.1",
            "--gateway-user-header=user",
            "--gateway-roles-header=user",
        ]);
        command.arg("--gateway-admin-role=chief");
        let server = Self { process: Process::serve(&mut command, ports[1]), ports, _folder: folder };
        // The catalog learns every layer's columns.
        let (status, reply) = server.send(&cases::types(LAYERS));
        assert_eq!(status, 200, "{reply}");
        server
    }

    pub fn send(&self, Call { is_for_admin, line, body }: &Call) -> (u16, String) {
        let (port, user) = if *is_for_admin { (self.ports[1], "chief") } else { (self.ports[0], "client") };
        let mut stream = TcpStream::connect(("127.0.0.1", port)).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(600))).unwrap();
        let kind = if *is_for_admin { "application/json" } else { "application/x-www-form-urlencoded" };
        let head = format!(
            "{line} HTTP/1.0\r\nUser: {user}\r\nContent-Type: {kind}\r\nContent-Length: {}",
            body.len()
        );
        // A refusal may come, and the connection close, before all has been sent.
        let mut reply = Vec::new();
        write!(stream, "{head}\r\n\r\n{body}").ok();
        stream.read_to_end(&mut reply).ok();
        let reply = String::from_utf8_lossy(&reply);
        let (head, body) = reply.split_once("\r\n\r\n").expect("the server gave no reply");
        (head.split(' ').nth(1).unwrap().parse().unwrap(), body.into())
    }
}

//! The real binary under a cap on memory and CPU time, in front of an upstream that says yes to everything.

use std::collections::HashMap;
use std::io::Cursor;
use std::process::Command;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use axum::extract::{DefaultBodyLimit, State};
use axum::response::{IntoResponse, Response};
use http::header::CONTENT_TYPE;
use http::{StatusCode, Uri};
use parking_lot::Mutex;
use tempfile::TempDir;

use crate::cases::{self, ring};
use crate::common::client::{self, Reply};
use crate::common::process::Process;
use crate::common::server::{Mapwarden, program, seeded};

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
    stub: Arc<Stub>,
    _runtime: tokio::runtime::Runtime,
}

#[derive(Default)]
struct Stub {
    last_got_xml: AtomicBool,
    /// By width and height. Drawing them anew would take the processor from the server.
    maps: Mutex<HashMap<(u32, u32), Vec<u8>>>,
    load: Load,
}

#[derive(Default)]
pub struct Load {
    pub millis_per_map: AtomicU64,
    maps: AtomicU64,
    /// At one time.
    pub most_maps: AtomicU64,
}

impl Upstream {
    pub fn start() -> Self {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        let listener = runtime.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
        let url = format!("http://{}/geoserver", listener.local_addr().unwrap());
        let stub = Arc::<Stub>::default();
        let router =
            axum::Router::new().fallback(answer).layer(DefaultBodyLimit::disable()).with_state(stub.clone());
        runtime.spawn(axum::serve(listener, router).into_future());
        Self { url, stub, _runtime: runtime }
    }

    pub fn load(&self) -> &Load {
        &self.stub.load
    }

    pub fn last_got_xml(&self) -> bool {
        self.stub.last_got_xml.load(Ordering::Relaxed)
    }
}

fn png((width, height): (u32, u32)) -> Vec<u8> {
    let mut png = Cursor::new(Vec::new());
    let map = image::RgbaImage::from_pixel(width, height, [0, 80, 160, 255].into());
    map.write_to(&mut png, image::ImageFormat::Png).unwrap();
    png.into_inner()
}

/// They all cross the border of an area around the origin.
static POLYGONS: LazyLock<String> = LazyLock::new(|| {
    let feature = |at: u32| {
        let ring = ring(0.5 + f64::from(at) / 3000.0, 50, 1, "],[").replace(' ', ",");
        format!(
            r#"{{"type":"Feature","id":"l0.{at}","geometry":{{"type":"Polygon","coordinates":[[[{ring}]]]}},"geometry_name":"geom","properties":{{}}}}"#
        )
    };
    format!(
        r#"{{"type":"FeatureCollection","features":[{}]}}"#,
        Vec::from_iter((0..3000).map(feature)).join(",")
    )
});

async fn answer(State(stub): State<Arc<Stub>>, uri: Uri, body: String) -> Response {
    stub.last_got_xml.store(body.starts_with('<'), Ordering::Relaxed);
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
        let Load { millis_per_map, maps, most_maps } = &stub.load;
        most_maps.fetch_max(maps.fetch_add(1, Ordering::Relaxed) + 1, Ordering::Relaxed);
        if let millis @ 1.. = millis_per_map.load(Ordering::Relaxed) {
            tokio::time::sleep(Duration::from_millis(millis)).await;
        }
        maps.fetch_sub(1, Ordering::Relaxed);
        let side = |key| {
            form_urlencoded::parse(asked.as_bytes()).find(|(name, _)| name == key).unwrap().1.parse().unwrap()
        };
        let map = stub
            .maps
            .lock()
            .entry((side("WIDTH"), side("HEIGHT")))
            .or_insert_with_key(|size| png(*size))
            .clone();
        ([(CONTENT_TYPE, "image/png")], map).into_response()
    } else if has("GetFeature") && has("OUTPUTFORMAT=json") {
        ([(CONTENT_TYPE, "application/json")], POLYGONS.as_str()).into_response()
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

#[derive(PartialEq)]
pub enum Allocator {
    Usual,
    /// glibc keeps a small request's memory for the next, and hands a large one's back to the kernel. So only the
    /// large one pays for fresh pages each time. This keeps all, and so shows the program's own work.
    Keeping,
}

pub struct Server(Mapwarden);

impl Server {
    pub fn start(upstream: &Upstream, allocator: Allocator) -> Self {
        Self::with_policy(upstream, allocator, &policy())
    }

    pub fn with_policy(upstream: &Upstream, allocator: Allocator, policy: &str) -> Self {
        let server = Self::serve(upstream, allocator, seeded(policy));
        // The catalog learns every layer's columns.
        server.send(&cases::types(LAYERS)).expect_success();
        server
    }

    /// On the same store.
    pub fn restarted(self, upstream: &Upstream) -> Self {
        let Mapwarden { process, folder, .. } = self.0;
        drop(process);
        std::fs::write(folder.path().join("seed.toml"), "format = 1").unwrap();
        Self::serve(upstream, Allocator::Usual, folder)
    }

    fn serve(upstream: &Upstream, allocator: Allocator, folder: TempDir) -> Self {
        let mut command = Command::new("prlimit");
        command.args(CAPS).arg(program());
        if allocator == Allocator::Keeping {
            let tunables = ["mmap_max=0", "trim_threshold=2147483648", "arena_max=1"];
            command.env("GLIBC_TUNABLES", tunables.map(|it| format!("glibc.malloc.{it}")).join(":"));
        }
        let arguments = [
            "--seed=seed.toml",
            "--trusted-proxy=127.0.0.1",
            "--gateway-user-header=user",
            "--gateway-roles-header=roles",
            "--gateway-admin-role=chief",
        ];
        Self(Mapwarden::serve(&mut command, folder, &upstream.url, &arguments).ready())
    }

    pub fn process(&self) -> &Process {
        &self.0.process
    }

    pub fn send(&self, call: &Call) -> Reply {
        let user = if call.is_for_admin { "chief" } else { "client" };
        self.send_as(user, user, call)
    }

    pub fn send_as(&self, user: &str, roles: &str, Call { is_for_admin, line, body }: &Call) -> Reply {
        let (port, kind) = match is_for_admin {
            true => (self.0.admin_port, "application/json"),
            false => (self.0.port, "application/x-www-form-urlencoded"),
        };
        client::call_with(
            port,
            line,
            &format!("User: {user}\r\nRoles: {roles}\r\nContent-Type: {kind}\r\n"),
            body,
        )
    }
}

//! The static upstream, and the two proxies that check nothing.

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use crate::documents;
use crate::process::{LOAD_CORE, PROXY_CORE, Process, free_port, on_cores};

/// nginx, answering each kind of request with one file.
pub struct Upstream {
    pub port: u16,
    _process: Process,
    folder: TempDir,
}

pub struct Peer {
    pub port: u16,
    pub process: Process,
}

/// What a proxy is tuned for.
#[derive(Clone, Copy, PartialEq)]
pub enum Traffic {
    Small,
    Bulk,
}

impl Upstream {
    pub fn start() -> Self {
        let (folder, port) = (TempDir::new().unwrap(), free_port());
        documents::write_catalog(folder.path(), &url(port));
        let site = format!(
            r#"open_file_cache max=16;
            sendfile on;
            tcp_nopush on;
            types {{ image/png png; text/xml xml; application/gml+xml gml; application/json json; text/csv csv; }}
            map $arg_request:$arg_service:$arg_outputformat $file {{
                default /missing;
                GetMap:WMS: /map.png;
                GetCapabilities:WMS: /wms.xml;
                GetCapabilities:WFS: /wfs.xml;
                ~^DescribeFeatureType: /columns.json;
                ~^GetFeature:.*json /features.json;
                ~^GetFeature:.*csv /features.csv;
                ~^GetFeature: /features.gml;
            }}
            server {{
                listen 127.0.0.1:{port};
                log_not_found off;
                root {};
                location / {{ rewrite ^ $file break; }}
                location = /map.png {{ sendfile off; }}
                if ($file = /map.png) {{ rewrite ^ $file last; }}
            }}"#,
            folder.path().display()
        );
        Self { port, _process: nginx(folder.path(), LOAD_CORE, port, &site), folder }
    }

    pub fn url(&self) -> String {
        url(self.port)
    }

    pub fn file(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn behind_nginx(&self, traffic: Traffic) -> Peer {
        let port = free_port();
        let bulk = "proxy_buffering off; proxy_buffer_size 256k; proxy_buffers 4 256k;";
        let site = format!(
            r#"upstream geoserver {{ server 127.0.0.1:{}; keepalive 256; keepalive_requests 100000000; }}
            server {{
                listen 127.0.0.1:{port};
                location / {{
                    proxy_pass http://geoserver;
                    proxy_http_version 1.1;
                    proxy_set_header Connection "";
                    {}
                }}
            }}"#,
            self.port,
            if traffic == Traffic::Bulk { bulk } else { "" }
        );
        Peer { port, process: nginx(self.folder.path(), PROXY_CORE, port, &site) }
    }

    pub fn behind_haproxy(&self, traffic: Traffic) -> Peer {
        let (port, path) = (free_port(), self.file("haproxy.cfg"));
        let settings = format!(
            "global
                nbthread 1
                maxconn 256
                tune.bufsize {}
            listen geoserver
                mode http
                http-reuse always
                timeout connect 5s
                timeout client 60s
                timeout server 60s
                bind 127.0.0.1:{port}
                server static 127.0.0.1:{}\n",
            if traffic == Traffic::Bulk { 256 << 10 } else { 16 << 10 },
            self.port
        );
        fs::write(&path, settings).unwrap();
        Peer {
            port,
            process: Process::serve(on_cores(PROXY_CORE, "haproxy").args(["-db", "-f"]).arg(path), port),
        }
    }
}

fn url(port: u16) -> String {
    format!("http://127.0.0.1:{port}/geoserver")
}

/// One process and no master, so that its use can be read and nothing outlives it.
fn nginx(folder: &Path, core: &str, port: u16, site: &str) -> Process {
    let path = folder.join(format!("nginx-{port}.conf"));
    let scratch =
        ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(|it| format!("{it}_temp_path {it};"));
    let settings = format!(
        "daemon off; master_process off; pid nginx-{port}.pid;
        events {{ worker_connections 1000; }}
        http {{ access_log off; keepalive_requests 100000000; {} {site} }}",
        scratch.concat()
    );
    fs::write(&path, settings).unwrap();
    Process::serve(on_cores(core, "nginx").args(["-e", "stderr", "-p"]).arg(folder).arg("-c").arg(path), port)
}

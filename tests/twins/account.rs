//! Who the proxy is to GeoServer.

use crate::rig::{self, Call, Client, Setup, publish};

/// The least-privilege account is set up from the manual's own lines, so that the manual is tested too.
const MANUAL: &str = include_str!("../../docs/deployment.md");
pub const LEAST: (&str, &str) = ("mapwarden", "no more than the manual says");

#[derive(Clone, Copy, Debug, Eq, Ord, PartialEq, PartialOrd, clap::ValueEnum)]
pub enum Account {
    Administrator,
    /// That of docs/deployment.md, on a GeoServer that is closed to everyone else.
    LeastPrivilege,
    /// Anonymous, on a GeoServer that lets anyone read and write.
    None,
}

impl Account {
    pub fn give_to(self, setup: Setup) -> Setup {
        let (user, password) = match self {
            Self::Administrator => publish::login(),
            Self::LeastPrivilege => (LEAST.0.into(), LEAST.1.into()),
            Self::None => {
                return setup
                    .without_env("MAPWARDEN_UPSTREAM_USER")
                    .without_env("MAPWARDEN_UPSTREAM_PASSWORD");
            }
        };
        setup.env("MAPWARDEN_UPSTREAM_USER", &user).env("MAPWARDEN_UPSTREAM_PASSWORD", &password)
    }

    /// Writes GeoServer's access rules, and waits until they hold. The administrator's are the stock ones.
    pub fn admit(self, admin: &Client) {
        let is_locked = self == Self::LeastPrivilege;
        let manual = |start: &str| -> String {
            let lines = MANUAL.lines().map(str::trim).filter(|line| is_locked && line.starts_with(start));
            lines.map(|line| format!("{line}\n")).collect()
        };
        let layers = match self {
            Self::Administrator => "*.*.r=*\n*.*.w=ADMIN,GROUP_ADMIN\n".into(),
            Self::LeastPrivilege => manual("*.*.r=") + &manual("*.*.w="),
            Self::None => "*.*.r=*\n*.*.w=*\n".into(),
        };
        let stored_queries =
            "wfs.DropStoredQuery=ADMIN,GROUP_ADMIN\nwfs.CreateStoredQuery=ADMIN,GROUP_ADMIN\n";
        if is_locked {
            // These fail if an earlier run has made them. The wait below tests the outcome.
            let user =
                serde_json::json!({"user": {"userName": LEAST.0, "password": LEAST.1, "enabled": true}});
            admin.post("/rest/security/roles/role/MAPWARDEN", "");
            admin.post("/rest/security/usergroup/users", user.to_string());
            admin.post(format!("/rest/security/usergroup/user/{}", LEAST.0), user.to_string());
            admin.post(format!("/rest/security/roles/role/MAPWARDEN/user/{}", LEAST.0), "");
        }
        for (file, text) in [
            ("layers", layers + "mode=HIDE\n"),
            ("services", manual("*.*=") + stored_queries),
            ("rest", manual("/rest/") + "/**;GET=ADMIN\n/**;POST,DELETE,PUT=ADMIN\n"),
        ] {
            let call = Call::new("PUT", &format!("/rest/resource/security/{file}.properties"));
            admin.call(call.body("text/plain", text)).assert_ok();
        }
        // GeoServer looks at each of these files once a second at most.
        std::thread::sleep(std::time::Duration::from_millis(1100));
        let (stranger, least) = (admin.clone().anonymous(), admin.clone().login(LEAST.0, LEAST.1));
        let is_open =
            || !stranger.get("/wfs?request=DescribeFeatureType&typeName=sea_lattice:points").is_refusal();
        rig::eventually(|| is_open() != is_locked);
        if is_locked {
            rig::eventually(|| least.get("/rest/layergroups.xml").status == 200);
            assert_eq!(least.get("/rest/workspaces/sea_lattice/datastores/data.xml").status, 403);
        }
    }
}

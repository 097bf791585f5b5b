//! Active Directory, as Samba's domain controller serves it.

use std::path::Path;

use tokio::net::UnixStream;

use super::*;

const SECRET: &str = "Tide-Tables-1";
const NESTED: &str = "(member:1.2.840.113556.1.4.1941:={dn})";

/// Samba's ports are fixed, so it runs in a network of its own, and a free port here leads to its Unix socket.
struct Samba {
    child: Child,
    url: String,
    _folder: tempfile::TempDir,
}

fn isolated(folder: &Path, script: &str) -> Command {
    let mut command = Command::new("unshare");
    command.current_dir(folder).args(["--net", "sh", "-ec", &format!("ip link set lo up\n{script}")]);
    command.env("SECRET", SECRET).stdin(Stdio::null());
    command
}

impl Samba {
    fn start() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let provision = r#"
            samba-tool domain provision --targetdir=$PWD --configfile=/dev/null --realm=EXAMPLE.ORG \
                --domain=EXAMPLE --host-name=dc1 --dns-backend=NONE --option='server services=ldap'
            tool() { samba-tool "$@" -s etc/smb.conf -H private/sam.ldb; }
            for user in ana bo cai admin; do tool user create $user $SECRET; done
            tool user rename bo --upn=bo.berg@example.org
            tool ou add OU=lists
            tool group add growers
            tool group add crew
            tool group add wardens
            tool group add wardens-list --groupou=OU=lists --group-type=Distribution
            tool group rename wardens-list --force-new-cn=wardens
            tool group addmembers growers crew
            tool group addmembers crew ana
            tool user setprimarygroup ana crew
            tool group addmembers wardens bo
            tool group addmembers wardens-list cai
        "#;
        let output = isolated(folder.path(), provision).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let serve = r#"
            exec samba --interactive --model=single -s etc/smb.conf --option="pid directory=$PWD" \
                --option="ncalrpc dir=$PWD/ncalrpc" --option="log file=$PWD/log" \
                --option='tls enabled=no' --option='ldap server require strong auth=no'
        "#;
        let child =
            isolated(folder.path(), serve).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        let socket = folder.path().join("private/ldapi");
        let listener = RUNTIME.block_on(tokio::net::TcpListener::bind("127.0.0.1:0")).unwrap();
        let samba =
            Self { child, url: format!("ldap://{}", listener.local_addr().unwrap()), _folder: folder };
        eventually(|| std::os::unix::net::UnixStream::connect(&socket).is_ok());
        RUNTIME.spawn(async move {
            while let Ok((mut client, _)) = listener.accept().await {
                let Ok(mut server) = UnixStream::connect(&socket).await else { return };
                tokio::spawn(async move { tokio::io::copy_bidirectional(&mut client, &mut server).await });
            }
        });
        samba
    }

    fn rig(&self, bind_dn: &str, attribute: &str) -> Setup {
        let rig = Rig::with().without_upstream().args([
            "--ldap-url",
            &self.url,
            "--ldap-base",
            "dc=example,dc=org",
        ]);
        let rig = rig.args(["--ldap-bind-dn", bind_dn, "--ldap-user-attribute", attribute]);
        let rig = rig.args(["--ldap-group-filter", NESTED]);
        if bind_dn.contains("{user}") { rig } else { rig.env("MAPWARDEN_LDAP_PASSWORD", SECRET) }
    }
}

impl Drop for Samba {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// One test, since a domain takes ten seconds to make.
#[test]
#[ignore = "needs Samba, and root"]
fn active_directorys_names_and_groups_count() {
    let samba = Samba::start();
    every_form_of_a_name_is_one_user(&samba);
    primary_groups_count_and_namesakes_do_not(&samba);
}

fn every_form_of_a_name_is_one_user(samba: &Samba) {
    for bind_dn in ["{user}@example.org", r"EXAMPLE\{user}", "cai@example.org"] {
        let rig = samba.rig(bind_dn, "sAMAccountName").start();
        for (typed, user) in [
            ("ana", "ana"),
            ("Ana@Example.org", "ana"),
            (r"example\ANA", "ana"),
            ("bo.berg@example.org", "bo"),
            ("bo@example.org", "bo"),
        ] {
            assert_is(probe(&rig, typed, SECRET), user);
        }
        assert_turned_away(probe(&rig, r"EXAMPLE\ana", "guess"), WRONG);
        // The user `admin` has a password here.
        for typed in [r"OTHER\ana", "ana@example.com", r"*\bo", r"EXAMPLE\b*", r"EXAMPLE\", r"EXAMPLE\admin"]
        {
            assert_turned_away(probe(&rig, typed, SECRET), WRONG);
        }
    }
    let rig = samba.rig("cai@example.org", "userPrincipalName").start();
    assert_is(probe(&rig, r"EXAMPLE\bo", SECRET), "bo.berg@example.org");
    // All users have this value, so it names none of them.
    let rig = samba.rig("cai@example.org", "sAMAccountType").start();
    assert_turned_away(probe(&rig, r"EXAMPLE\bo", SECRET), WRONG);
}

fn primary_groups_count_and_namesakes_do_not(samba: &Samba) {
    for (group, expected) in [
        ("crew", [200, 403, 403]),
        ("growers", [200, 403, 403]),
        ("Domain Users", [200, 200, 200]),
        ("wardens", [403, 403, 403]),
        ("CN=wardens,CN=Users,DC=example,DC=org", [403, 200, 403]),
    ] {
        let rig =
            samba.rig("{user}@example.org", "sAMAccountName").args(["--ldap-admin-group", group]).start();
        let statuses = ["ana", "bo", "cai"].map(|user| administers(&admin_port(&rig).login(user, SECRET)));
        assert_eq!(statuses, expected, "{group}");
    }
}

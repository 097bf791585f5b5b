mod groups;
mod samba;

use std::collections::HashSet;
use std::net::{TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};

use base64::prelude::{BASE64_STANDARD, Engine};
use ldap3::{LdapConnAsync, Mod};

use super::*;
use crate::rig::{Certified, PASSWORD, RUNTIME, Setup};

const WRONG: &str = "name or password is wrong";
const MANAGER: &str = "cn=manager,dc=example";
const CONFIGURATION: &str = "
include /etc/ldap/schema/core.schema
include /etc/ldap/schema/cosine.schema
include /etc/ldap/schema/inetorgperson.schema
modulepath /usr/lib/ldap
moduleload back_mdb
moduleload ppolicy
TLSCertificateFile cert.pem
TLSCertificateKeyFile key.pem
allow bind_anon_dn
database mdb
directory .
suffix dc=example
rootdn cn=manager,dc=example
rootpw manager
access to attrs=userPassword by * auth
access to dn.exact=cn=secret,dc=example attrs=cn by * search
access to * by users read by * auth
overlay ppolicy
ppolicy_default cn=policy,dc=example
";
const ENTRIES: &str = "\
dn: dc=example
objectClass: domain

dn: cn=policy,dc=example
objectClass: device
objectClass: pwdPolicy
pwdAttribute: userPassword
pwdMaxAge: 86400

dn: uid=lena,dc=example
objectClass: inetOrgPerson
cn: Lena
sn: Berg
businessCategory: kelp
userPassword: lena's

dn: cn=Holm\\, Mats (IT),dc=example
objectClass: inetOrgPerson
uid: mats
sn: Holm
userPassword: mats's

dn: uid=lapsed,dc=example
objectClass: inetOrgPerson
cn: Lapsed
sn: Lapsed
userPassword: lapsed's
pwdChangedTime: 20010101000000Z

dn: uid=admin,dc=example
objectClass: inetOrgPerson
cn: Admin
sn: Admin
userPassword: admin's

dn: uid=nils,dc=example
objectClass: inetOrgPerson
uid: nisse
uid: nils
cn: Nils
sn: Ek
userPassword: nils's

dn: cn=Double,dc=example
objectClass: inetOrgPerson
uid: nisse
uid: twofold
sn: Double
userPassword: double's

dn: cn=growers,dc=example
cn: a farm's hands
cn: growers
objectClass: groupOfNames
member: uid=lena,dc=example

dn: cn=administrator,dc=example
objectClass: groupOfNames
member: uid=lena,dc=example

dn: cn=wardens,dc=example
objectClass: groupOfNames
member: cn=Holm\\, Mats (IT),dc=example
";

struct Slapd {
    child: Child,
    url: String,
    secure_url: String,
    authority: String,
    _folder: tempfile::TempDir,
}

impl Slapd {
    fn start() -> Self {
        Self::with("", "")
    }

    /// With more global settings, and more entries.
    fn with(settings: &str, entries: &str) -> Self {
        let configuration = CONFIGURATION.replace("database mdb", &format!("{settings}\ndatabase mdb"));
        let entries = format!("{ENTRIES}\n{entries}");
        let (folder, tls) = (tempfile::tempdir().unwrap(), Certified::generate());
        for (name, content) in [
            ("slapd.conf", &configuration),
            ("entries", &entries),
            ("cert.pem", &tls.certificate),
            ("key.pem", &tls.key),
        ] {
            std::fs::write(folder.path().join(name), content).unwrap();
        }
        // Ubuntu confines the installed program to the system's own directory, but not a copy of it.
        let program = folder.path().join("slapd");
        assert!(Command::new("cp").arg("/usr/sbin/slapd").arg(&program).status().unwrap().success());
        let slapd = |arguments: &[&str]| {
            let mut command = Command::new(&program);
            command.current_dir(&folder).args(arguments).args(["-f", "slapd.conf"]).stdout(Stdio::null());
            command
        };
        assert!(slapd(&["-T", "add", "-l", "entries"]).status().unwrap().success());
        let ports = [(); 2].map(|()| TcpListener::bind("127.0.0.1:0").unwrap());
        let [plain, secure] = ports.map(|port| port.local_addr().unwrap());
        let (url, secure_url) = (format!("ldap://{plain}"), format!("ldaps://{secure}"));
        let child = slapd(&["-d", "0", "-h", &format!("{url} {secure_url}")]).spawn().unwrap();
        let slapd = Self { child, url, secure_url, authority: tls.authority, _folder: folder };
        eventually(|| TcpStream::connect(secure).is_ok());
        slapd
    }

    fn rig(&self, url: &str) -> Setup {
        let rig = Rig::with().file("ca.pem", &self.authority);
        rig.args(["--ldap-url", url, "--ldap-base", "dc=example", "--ldap-admin-group", "Wardens"])
    }

    fn rig_with_account(&self, url: &str) -> Setup {
        self.rig(url).args(["--ldap-bind-dn", MANAGER]).env("MAPWARDEN_LDAP_PASSWORD", "manager")
    }

    fn replace(&self, dn: &str, attribute: &str, value: &str) {
        RUNTIME.block_on(async {
            let (connection, mut ldap) = LdapConnAsync::new(&self.url).await.unwrap();
            tokio::spawn(connection.drive());
            ldap.simple_bind(MANAGER, "manager").await.unwrap().success().unwrap();
            let change = Mod::Replace(attribute, HashSet::from([value]));
            ldap.modify(dn, vec![change]).await.unwrap().success().unwrap();
        });
    }
}

impl Drop for Slapd {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

fn probe(rig: &Rig, user: &str, password: &str) -> Reply {
    rig.user("guest").login(user, password).get(PROBE)
}

#[test]
#[ignore = "needs slapd"]
fn groups_and_attributes_decide() {
    let rule = r#"
        [[rules]]
        priority = 1
        role = "ROLE_GROWERS"
        layer = "leases"
        workspace = "coast"
        access = "allow"
        read = "kind = ${user.businessCategory}"
    "#;
    let slapd = Slapd::start();
    let rig =
        slapd.rig_with_account(&slapd.url).args(["--ldap-attribute", "businessCategory"]).rules(rule).start();
    assert_eq!(rig.user("guest").login("lena", "lena's").get(LEASES).select("leases/kind"), ["kelp"; 3]);
    assert_is(probe(&rig, "LENA", "lena's"), "lena");
    assert_is(probe(&rig, "nils", "nils's"), "nils");
    assert_eq!(administers(&admin_port(&rig).login("mats", "mats's")), 200);
    assert_eq!(administers(&admin_port(&rig).login("lena", "lena's")), 403);
}

#[test]
#[ignore = "needs slapd"]
fn a_wrong_empty_or_expired_password_is_turned_away() {
    let slapd = Slapd::start();
    let rig = slapd.rig_with_account(&slapd.url).without_upstream().start();
    for (user, password) in [
        ("lena", "guess"),
        ("lena", ""),
        ("len*", "lena's"),
        ("lena)(uid=*", "lena's"),
        ("lapsed", "lapsed's"),
        ("lena", "\0"),
        // Its other name is not its alone.
        ("twofold", "double's"),
        // A user who has a password here is not the directory's to vouch for, in any spelling.
        ("admin", "admin's"),
        ("ADMIN", "admin's"),
    ] {
        assert_turned_away(probe(&rig, user, password), WRONG);
    }
    assert_is(probe(&rig, "rows", PASSWORD), "rows");
}

#[test]
#[ignore = "needs slapd"]
fn a_change_in_the_directory_ends_a_login() {
    let slapd = Slapd::start();
    let rig = slapd.rig_with_account(&slapd.url).args(["--ldap-cache", "0.2"]).without_upstream().start();
    let mats = admin_port(&rig).login("mats", "mats's");
    assert_eq!(administers(&mats), 200);
    assert_is(probe(&rig, "lena", "lena's"), "lena");
    slapd.replace("cn=wardens,dc=example", "member", MANAGER);
    slapd.replace("uid=lena,dc=example", "userPassword", "another");
    eventually(|| administers(&mats) == 403);
    eventually(|| probe(&rig, "lena", "lena's").status == 401);
    drop(slapd);
    eventually(|| administers(&mats) == 503);
    assert_is(probe(&rig, "rows", PASSWORD), "rows");
}

#[test]
#[ignore = "needs slapd"]
fn tls_needs_the_directorys_authority() {
    let slapd = Slapd::start();
    let as_user = |url| slapd.rig(url).args(["--ldap-bind-dn", "uid={user},dc=example"]).without_upstream();
    for (url, flags) in [(&slapd.secure_url, &[][..]), (&slapd.url, &["--ldap-starttls"])] {
        let setup = || as_user(url).args(flags.iter().copied());
        assert_is(probe(&setup().args(["--tls-ca", "ca.pem"]).start(), "lena", "lena's"), "lena");
        assert_eq!(probe(&setup().start(), "lena", "lena's").status, 503);
    }
}

#[test]
#[ignore = "needs slapd"]
fn a_replica_stands_in() {
    let (failing, slapd) = (Slapd::start(), Slapd::start());
    let rig = slapd.rig_with_account(&format!("{},{}", failing.url, slapd.url)).without_upstream().start();
    drop(failing);
    assert_is(probe(&rig, "lena", "lena's"), "lena");
}

//! Certificates: those we present, and those we trust.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use arc_swap::ArcSwap;
use rustls::crypto::CryptoProvider;
use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::server::{ClientHello, ResolvesServerCert};
use rustls::sign::CertifiedKey;
use rustls::{ClientConfig, RootCertStore, ServerConfig};

use crate::support::text;

const RELOAD_EVERY: Duration = Duration::from_secs(2);

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum TlsError {
    #[error("{}: {problem}", path.display())]
    File { path: PathBuf, problem: String },
    #[error("cannot set up TLS: {0}")]
    Setup(#[from] rustls::Error),
}

#[expect(deprecated, reason = "ring has no post-quantum key exchange, but needs no more than a C compiler")]
pub fn provider() -> CryptoProvider {
    rustls::crypto::ring::default_provider()
}

/// For connections that we open: trusts the system's authorities and those in `ca`.
pub fn client(ca: Option<&Path>) -> Result<ClientConfig, TlsError> {
    let mut roots = RootCertStore::empty();
    roots.add_parsable_certificates(rustls_native_certs::load_native_certs().certs);
    if let Some(path) = ca {
        for certificate in certificates(path)? {
            roots.add(certificate).map_err(|error| fault(path, error))?;
        }
    }
    Ok(ClientConfig::builder_with_provider(provider().into())
        .with_safe_default_protocol_versions()?
        .with_root_certificates(roots)
        .with_no_client_auth())
}

/// The certificate that both ports present, following its files as they are renewed.
#[derive(Debug)]
pub struct Certificate {
    chain: PathBuf,
    key: PathBuf,
    current: ArcSwap<CertifiedKey>,
}

impl Certificate {
    pub fn load(chain: &Path, key: &Path) -> Result<Arc<Self>, TlsError> {
        let current = ArcSwap::from_pointee(certified_key(chain, key)?);
        Ok(Arc::new(Self { chain: chain.into(), key: key.into(), current }))
    }

    pub fn server(self: Arc<Self>) -> Result<ServerConfig, TlsError> {
        let mut config = ServerConfig::builder_with_provider(provider().into())
            .with_safe_default_protocol_versions()?
            .with_no_client_auth()
            .with_cert_resolver(self);
        config.alpn_protocols = vec![b"h2".to_vec(), b"http/1.1".to_vec()];
        Ok(config)
    }

    /// Reads the files again and again: their times say nothing where a mounted link is swapped.
    pub async fn keep_fresh(self: Arc<Self>) {
        let mut reported = None;
        loop {
            tokio::time::sleep(RELOAD_EVERY).await;
            let this = self.clone();
            let Ok(result) = tokio::task::spawn_blocking(move || this.reload()).await else { return };
            let error = result.err();
            if let Some(error) = error.as_ref().filter(|_| error != reported) {
                tracing::warn!("keeping the current certificate: {error}");
            }
            reported = error;
        }
    }

    fn reload(&self) -> Result<(), TlsError> {
        if certificates(&self.chain)? != self.current.load().cert {
            self.current.store(Arc::new(certified_key(&self.chain, &self.key)?));
            tracing::info!("loaded a new certificate from {}", self.chain.display());
        }
        Ok(())
    }
}

impl ResolvesServerCert for Certificate {
    fn resolve(&self, _: ClientHello<'_>) -> Option<Arc<CertifiedKey>> {
        Some(self.current.load_full())
    }
}

fn certified_key(chain: &Path, key: &Path) -> Result<CertifiedKey, TlsError> {
    let certificates = certificates(chain)?;
    let private = PrivateKeyDer::from_pem_slice(pem(key)?.as_bytes())
        .map_err(|_| fault(key, "expected a private key in PEM form, without a passphrase"))?;
    CertifiedKey::from_der(certificates, private, &provider()).map_err(|error| match error {
        rustls::Error::InconsistentKeys(_) => {
            fault(key, format!("this is not the key of {}", chain.display()))
        }
        error => fault(key, error),
    })
}

pub fn certificates(path: &Path) -> Result<Vec<CertificateDer<'static>>, TlsError> {
    let found: Result<Vec<_>, _> = CertificateDer::pem_slice_iter(pem(path)?.as_bytes()).collect();
    found
        .ok()
        .filter(|found| !found.is_empty())
        .ok_or_else(|| fault(path, "expected certificates in PEM form"))
}

fn pem(path: &Path) -> Result<String, TlsError> {
    let bytes = fs::read(path).map_err(|error| fault(path, error))?;
    Ok(text::decode(&bytes, None)
        .map_err(|_| fault(path, "expected PEM text; convert DER or PKCS#12 first"))?
        .into())
}

fn fault(path: &Path, problem: impl ToString) -> TlsError {
    TlsError::File { path: path.into(), problem: problem.to_string() }
}

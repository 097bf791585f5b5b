//! Opens the store, and gives a new one its first policy and administrator.

use rand::distr::{Alphanumeric, SampleString};

use crate::cli::config::Settings;
use crate::cli::outcome::Failure;
use crate::policy::{Directory, Draft, Password, PolicyError, User};
use crate::store::Store;
use crate::store::file::{FIRST_ADMINISTRATOR, PolicyFile};

const DEMO: &str = include_str!("../../../policies/demo.toml");

pub async fn open(settings: &Settings) -> Result<Store, Failure> {
    let (location, source) = (&settings.store.location(), &settings.policy);
    if [source.seed.is_some(), source.demo, source.policy.is_some()].into_iter().filter(|set| *set).count()
        > 1
    {
        return Err("give only one of --seed, --demo and --policy".into());
    }
    if source.policy.is_some() && location.is_url() {
        return Err(
            "--policy needs a store of its own; change a shared one with `mapwarden policy apply`".into()
        );
    }
    if source.max_staleness.is_some_and(|bound| bound.as_secs() < 2) {
        return Err(
            "--max-staleness must be at least 2, or a healthy node would refuse between its checks".into()
        );
    }
    let password = settings.admin_password()?;
    let store = Store::open(location).await.map_err(|error| format!("{location}: {error}"))?;
    if let Some(bound) = source.max_staleness {
        store.bound_staleness(bound);
    }
    if source.seed.is_some() || source.demo {
        let read =
            || source.seed.as_deref().map_or_else(|| PolicyFile::parse("the demo", DEMO), PolicyFile::read);
        if !store.seed(read).await? {
            tracing::info!("the store already has a policy, so the seed is not loaded");
        }
    }
    let owner = match &source.policy {
        Some(path) => Some(store.load_file(path).await?),
        None => None,
    };
    ensure_administrator(&store, password).await?;
    if let Some(file) = owner {
        store.watch_file(file);
    }
    let policy = store.snapshot();
    tracing::info!(version = policy.version(), rules = policy.rules().len(), "policy loaded from {location}");
    Ok(store)
}

/// Makes the user `admin` if nobody could administer, or if a first start is given a password for it.
async fn ensure_administrator(store: &Store, given: Option<String>) -> Result<(), Failure> {
    let is_first_start = store.snapshot().version() <= 1;
    let is_needed = |directory: &Directory| {
        let is_asked_for = is_first_start && given.is_some() && directory.user(FIRST_ADMINISTRATOR).is_none();
        is_asked_for || !directory.has_administrator()
    };
    if !is_needed(store.snapshot().directory()) {
        return Ok(());
    }
    let clear = given.clone().unwrap_or_else(|| Alphanumeric.sample_string(&mut rand::rng(), 24));
    let password = Some(Password::hash(&clear)?);
    let make = |draft: &mut Draft| {
        // Another node may have been first.
        if !is_needed(draft.directory()) {
            return Ok(false);
        }
        let directory = draft.directory();
        let user = match directory.user(FIRST_ADMINISTRATOR) {
            None => User { admin: true, ..User::named(FIRST_ADMINISTRATOR) },
            Some(user) if directory.caller(&user.name).is_some_and(|caller| caller.is_administrator()) => {
                user.clone()
            }
            Some(_) => {
                return Err(PolicyError::invalid(
                    "the policy has no administrator, and its user `admin` is not one",
                ));
            }
        };
        draft.put_user(User { external: false, password, ..user }).map(|_| true)
    };
    if store.edit("(first start)", make).await? && given.is_none() {
        // Not through the log, which is often shipped elsewhere.
        eprintln!("The user {FIRST_ADMINISTRATOR} has the password {clear} (shown only this once)");
    }
    Ok(())
}

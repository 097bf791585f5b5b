//! `mapwarden policy replay`: a candidate policy against the requests of decision logs.

use std::fs::File;
use std::io::{BufRead, BufReader, Cursor};
use std::path::{Path, PathBuf};

use flate2::bufread::MultiGzDecoder;

use super::target::Target;
use crate::cli::outcome::Failure;
use crate::insight::Deployment;
use crate::store::file::PolicyFile;
use crate::support::text;

/// The report, and whether any request would be decided otherwise.
pub async fn run(
    file: &PolicyFile,
    logs: &[PathBuf],
    target: &Target,
    deployment: &Deployment,
) -> Result<(String, bool), Failure> {
    let current = target.policy().await?;
    let candidate = file.applied_to(&current)?;
    let mut replay = deployment.replay(&current, &candidate);
    for path in logs {
        read(path, |line| replay.add(line)).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    if replay.is_empty() {
        return Err("the logs hold no request, so nothing was tried".into());
    }
    Ok((replay.to_string(), replay.differs()))
}

/// Line by line, since a log can be larger than memory.
fn read(path: &Path, mut add: impl FnMut(&[u8]) -> serde_json::Result<()>) -> Result<(), Failure> {
    let mut file = BufReader::new(File::open(path)?);
    let mut lines: Box<dyn BufRead> = match file.fill_buf()? {
        [0x1f, 0x8b, ..] => Box::new(BufReader::new(MultiGzDecoder::new(file))),
        [b'{', b'"', ..] => Box::new(file),
        // An editor or a shell has saved it, in whichever encoding.
        _ => Box::new(Cursor::new(text::read_file(path)?)),
    };
    let mut line = Vec::new();
    for number in 1_u64.. {
        line.clear();
        if lines.read_until(b'\n', &mut line)? == 0 {
            break;
        }
        match add(&line) {
            // The server may be writing the last line just now.
            Err(error)
                if line.trim_ascii().is_empty()
                    || (error.is_eof() && number > 1 && !line.ends_with(b"\n")) => {}
            outcome => {
                outcome.map_err(|error| format!("line {number} is not a line of a decision log: {error}"))?
            }
        }
    }
    Ok(())
}

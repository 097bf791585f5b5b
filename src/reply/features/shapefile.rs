//! Zipped shapefiles whose geometries are clipped, or whose tables hold a hidden column.
//!
//! GeoServer's archive is written anew, so its names, types, encoding and `.prj` stay. A `.shp` starts with its length
//! and bounds, and the files come in any order, so this goes through temporary files, one record at a time.

mod layer;
mod record;
mod shapes;
mod table;

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Weak};

use tokio::io::AsyncWriteExt;
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use self::layer::Layer;
use self::table::Header;
use super::shape_zip::{is_request, request_text};
use crate::enforce::features::FeatureReply;
use crate::geoserver::upstream;
use crate::reply::error::ReplyError;

const BUFFER: usize = 64 << 10;
/// Of a `.prj` or a `.cst`.
const MAX_TEXT: u64 = 64 << 10;
/// Well below the 2 GB at which GeoServer goes on in a file with a number, which may be another type's name.
const SPLIT_SIZE: u128 = 1 << 30;
/// Nearly as small as the default, in half the time.
const COMPRESSION: i64 = 3;

/// Gives the new archive, in a file without a name.
pub async fn rewrite(mut source: upstream::Body, limits: FeatureReply) -> Result<File, ReplyError> {
    let mut theirs = tokio::fs::File::from_std(tempfile::tempfile()?);
    while let Some(chunk) = source.chunk().await? {
        theirs.write_all(&chunk).await?;
    }
    theirs.flush().await?;
    let client = Arc::new(());
    let theirs = Awaited { file: theirs.into_std().await, client: Arc::downgrade(&client) };
    let work = tokio::task::spawn_blocking(move || rewrite_archive(theirs, &limits));
    work.await.map_err(|error| ReplyError::Unexpected(error.to_string()))?
}

/// Cannot be read once the client has left, which ends the work on it.
struct Awaited {
    file: File,
    client: Weak<()>,
}

impl Read for Awaited {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.client.strong_count() == 0 {
            Err(io::ErrorKind::BrokenPipe.into())
        } else {
            self.file.read(buffer)
        }
    }
}

impl Seek for Awaited {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.seek(to)
    }
}

pub fn rewrite_archive(theirs: impl Read + Seek, limits: &FeatureReply) -> Result<File, ReplyError> {
    let theirs = ZipArchive::new(BufReader::with_capacity(BUFFER, theirs)).map_err(unzippable)?;
    let names: Result<Vec<_>, _> = theirs.file_names().map(|name| name.map(String::from)).collect();
    let mut archives = Archives { theirs, ours: ZipWriter::new(temporary()?).set_auto_large_file() };
    for name in names.map_err(unzippable)? {
        match name.rsplit_once('.') {
            Some((stem, "shp")) => archives.shapefile(stem, limits)?,
            // These go with their `.shp`.
            Some((_, "shx" | "dbf" | "prj" | "cst")) => {}
            // It says that there are no features.
            Some(("README", "TXT")) => archives.copy(&name, &name)?,
            _ if is_request(Some(name.as_bytes())) => {
                archives.start(&name, &name)?;
                archives.ours.write_all(request_text(limits).as_bytes())?;
            }
            _ => {
                return Err(ReplyError::Malformed("its archive holds a file that is no part of a shapefile"));
            }
        }
    }
    rewound(archives.ours.finish().map_err(unzippable)?)
}

struct Archives<R> {
    theirs: ZipArchive<R>,
    ours: ZipWriter<BufWriter<File>>,
}

impl<R: Read + Seek> Archives<R> {
    fn shapefile(&mut self, stem: &str, limits: &FeatureReply) -> Result<(), ReplyError> {
        let theirs = |extension: &str| format!("{stem}.{extension}");
        let header = Header::read(&mut self.theirs.by_name(&theirs("dbf")).map_err(unzippable)?)?;
        let may_have_sequels = self.theirs.decompressed_size().is_none_or(|size| size > SPLIT_SIZE);
        let Some(layer) = Layer::of(stem, &header, may_have_sequels, limits)? else { return Ok(()) };
        let ours = |extension: &str| format!("{}.{extension}", layer.stem);
        for extension in ["prj", "cst"] {
            if self.theirs.index_for_name(&theirs(extension)).is_some() {
                self.copy(&theirs(extension), &ours(extension))?;
            }
        }
        match layer.clipping(limits) {
            None => ["shp", "shx"].into_iter().try_for_each(|it| self.copy(&theirs(it), &ours(it)))?,
            Some(clipping) => {
                shapes::check_crs(&self.text(&theirs("prj"))?, &clipping)?;
                let (mut shp, mut shx) = (temporary()?, temporary()?);
                let source = BufReader::new(self.theirs.by_name(&theirs("shp")).map_err(unzippable)?);
                shapes::clip(source, clipping, layer.geometry, &mut shp, &mut shx)?;
                for (extension, file) in [("shp", shp), ("shx", shx)] {
                    self.start(&theirs("shp"), &ours(extension))?;
                    let mut file = BufReader::with_capacity(BUFFER, rewound(file)?);
                    io::copy(&mut file, &mut self.ours)?;
                }
            }
        }
        let Some(stripping) = layer.stripping(limits) else { return self.copy(&theirs("dbf"), &ours("dbf")) };
        let charset = self.text(&theirs("cst"))?;
        self.start(&theirs("dbf"), &ours("dbf"))?;
        let source =
            BufReader::with_capacity(BUFFER, self.theirs.by_name(&theirs("dbf")).map_err(unzippable)?);
        let mut out = BufWriter::with_capacity(BUFFER, &mut self.ours);
        table::strip(source, stripping, &charset, &mut out)?;
        out.into_inner().map(drop).map_err(|error| error.into_error().into())
    }

    /// Keeps the compressed bytes.
    fn copy(&mut self, theirs: &str, ours: &str) -> Result<(), ReplyError> {
        let entry = self.theirs.by_name(theirs).map_err(unzippable)?;
        self.ours.raw_copy_file_rename(entry, ours).map_err(unzippable)
    }

    /// Starts an entry, with the time of one of theirs.
    fn start(&mut self, theirs: &str, ours: &str) -> Result<(), ReplyError> {
        let entry = self.theirs.by_name(theirs).map_err(unzippable)?;
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(COMPRESSION))
            .last_modified_time(entry.last_modified().unwrap_or_default());
        self.ours.start_file(ours, options).map_err(unzippable)
    }

    /// Empty if there is no such file.
    fn text(&mut self, name: &str) -> Result<String, ReplyError> {
        let mut bytes = Vec::new();
        if self.theirs.index_for_name(name).is_some() {
            let entry = self.theirs.by_name(name).map_err(unzippable)?;
            entry.take(MAX_TEXT).read_to_end(&mut bytes)?;
        }
        Ok(String::from_utf8_lossy(&bytes).into())
    }
}

fn temporary() -> Result<BufWriter<File>, ReplyError> {
    Ok(BufWriter::with_capacity(BUFFER, tempfile::tempfile()?))
}

fn rewound(written: BufWriter<File>) -> Result<File, ReplyError> {
    let mut file = written.into_inner().map_err(|error| error.into_error())?;
    file.rewind()?;
    Ok(file)
}

fn unzippable(error: ZipError) -> ReplyError {
    match error {
        ZipError::Io(error) => error.into(),
        _ => ReplyError::Malformed("it is not a whole zip archive of shapefiles"),
    }
}

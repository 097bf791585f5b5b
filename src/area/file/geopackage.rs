//! The polygons of a GeoPackage.

use geo::{MultiPolygon, Polygon};
use rusqlite::config::DbConfig;
use rusqlite::limits::Limit;
use rusqlite::{Connection, MAIN_DB};

use super::binary::{Bytes, cut_short};
use super::contents::{Choice, Contents, MAX_VERTICES, too_large, unreadable};
use super::prj;
use crate::area::{AreaError, Crs};

pub(super) const SIGNATURE: &[u8] = b"SQLite format 3\0";
/// Where the header says whether there is a write-ahead log, which a database in memory cannot have.
const JOURNAL_BYTES: usize = 18;
/// SQLite's steps, in thousands. A row takes a few.
const MAX_STEPS: u32 = 50_000;
const MAX_DEPTH: u8 = 8;
const LAYERS: &str = "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns
    WHERE upper(geometry_type_name) NOT LIKE '%POINT' AND upper(geometry_type_name) NOT LIKE '%STRING' LIMIT 10000";
const SYSTEM: &str =
    "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?1";

pub(super) fn read(bytes: &[u8], choice: Choice) -> Result<Contents, AreaError> {
    let failed = |error: rusqlite::Error| unreadable(format!("the GeoPackage cannot be read: {error}"));
    let database = open(bytes).map_err(failed)?;
    let layer = |row: &rusqlite::Row| Ok((row.get(0)?, (row.get::<_, String>(1)?, row.get::<_, i64>(2)?)));
    let layers = database.prepare(LAYERS).and_then(|mut all| all.query_map([], layer)?.collect());
    let (table, (column, system)) = choice.among(layers.map_err(failed)?)?;
    let system = database.query_row(SYSTEM, [system], |row| Ok((row.get(0)?, row.get(1)?, row.get(2)?)));
    let crs = system.map_err(|_| "it does not define its CRS".into()).and_then(identify);

    let [table, column] = [table, column].map(|name: String| name.replace('`', "``"));
    let mut query = database.prepare(&format!("SELECT `{column}` FROM `{table}`")).map_err(failed)?;
    let (mut rows, mut shapes, mut vertices) = (query.query([]).map_err(failed)?, Vec::new(), 0);
    while let Some(row) = rows.next().map_err(failed)? {
        let blob = row.get_ref(0).map_err(failed)?.as_blob_or_null().map_err(|_| cut_short())?;
        shapes.extend(blob.map(|blob| geometry(blob, &mut vertices)).transpose()?);
    }
    Contents::new(crs, shapes)
}

/// The file is a stranger's, and its schema can hold SQL.
fn open(bytes: &[u8]) -> rusqlite::Result<Connection> {
    let mut database = Connection::open_in_memory()?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_VIEW, false)?;
    database.set_limit(Limit::SQLITE_LIMIT_LENGTH, bytes.len().clamp(1 << 16, 32 * MAX_VERTICES) as i32)?;
    let mut steps = 0;
    let is_spent = move || {
        steps += 1;
        steps > MAX_STEPS
    };
    database.progress_handler(1000, Some(is_spent))?;
    let (head, rest) = (bytes.get(..JOURNAL_BYTES), bytes.get(JOURNAL_BYTES + 2..));
    let file = std::io::Read::chain(head.unwrap_or_default(), &[1_u8, 1][..]);
    database.deserialize_read_exact(
        MAIN_DB,
        std::io::Read::chain(file, rest.unwrap_or_default()),
        bytes.len(),
        true,
    )?;
    database.execute_batch("PRAGMA cell_size_check = ON")?;
    Ok(database)
}

fn identify((organization, code, definition): (String, i64, String)) -> Result<Crs, String> {
    match u32::try_from(code) {
        Ok(code) if code > 0 && organization.eq_ignore_ascii_case("EPSG") => {
            Crs::epsg(code).map_err(|error| error.to_string())
        }
        _ if code <= 0 => Err("its CRS is undefined".into()),
        _ => prj::identify(&definition),
    }
}

/// A header, a box of none to four dimensions, and WKB.
fn geometry(blob: &[u8], vertices: &mut usize) -> Result<MultiPolygon, AreaError> {
    let mut bytes = Bytes::little_endian(blob);
    let [b'G', b'P', _, flags, _, _, _, _] = bytes.array()? else { return Err(cut_short()) };
    bytes.take(*[0, 32, 48, 48, 64].get(usize::from((flags >> 1) & 7)).ok_or_else(cut_short)?)?;
    let (is_empty, mut polygons) = (flags & 0x10 != 0, Vec::new());
    *vertices += 1;
    if *vertices > MAX_VERTICES {
        return Err(too_large());
    } else if !is_empty {
        well_known_binary(&mut bytes, 0, vertices, &mut polygons)?;
    }
    Ok(MultiPolygon(polygons))
}

fn well_known_binary(
    bytes: &mut Bytes,
    depth: u8,
    vertices: &mut usize,
    polygons: &mut Vec<Polygon>,
) -> Result<(), AreaError> {
    bytes.is_big_endian = bytes.array()? == [0];
    let code = bytes.count()?;
    // Thousands say whether there are heights and measures. Older writers set the highest bits.
    let (kind, flags) = (code & 0xffff, (code >> 30).count_ones() as usize);
    let further = [0, 1, 1, 2].get(kind / 1000).ok_or_else(cut_short)? + flags;
    match kind % 1000 {
        3 => {
            let count = bytes.count()?;
            let rings =
                (0..count).map(|_| bytes.count().and_then(|count| bytes.ring(count, further, vertices)));
            let mut rings = rings.collect::<Result<Vec<_>, _>>()?.into_iter();
            polygons.extend(rings.next().map(|shell| Polygon::new(shell, rings.collect())));
            Ok(())
        }
        // A multipolygon, a collection and a multisurface.
        6 | 7 | 12 if depth < MAX_DEPTH => {
            (0..bytes.count()?).try_for_each(|_| well_known_binary(bytes, depth + 1, vertices, polygons))
        }
        10 => Err(unreadable("it holds curves; save it with straight segments")),
        _ => Err(unreadable("it holds points or lines, and only polygons make an area")),
    }
}

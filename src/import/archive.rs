//! Looks into a zipped workbook before it is loaded, since a small one can unpack to gigabytes.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::{ImportError, limits};

#[derive(Clone, Copy)]
pub(super) enum Packing {
    Xlsx,
    Ods,
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> ImportError {
    ImportError::new(text!("import-workbook-damaged", cause))
}

pub(super) fn inspect(bytes: &[u8]) -> Result<Packing, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut declared = 0_usize;
    for index in 0..archive.len() {
        let size = archive.by_index_raw(index).map_err(damaged)?.size();
        declared = declared.saturating_add(size.try_into().unwrap_or(usize::MAX));
    }
    limits::UNPACKED_BYTES.check(declared)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
            return Err(damaged(text!("import-workbook-unpacks-too-far")));
        }
    }
    if archive.index_for_name("content.xml").is_some() {
        return Ok(Packing::Ods);
    }
    let is_xlsx =
        archive.index_for_name("xl/workbook.bin").is_none() && archive.index_for_name("[Content_Types].xml").is_some();
    let other = || ImportError::new(text!("import-zip-is-no-workbook"));
    is_xlsx.then_some(Packing::Xlsx).ok_or_else(other)
}

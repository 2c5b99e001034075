//! Autosaving, and finding what a window that crashed left behind.
//!
//! Each window has its own file, and holds a lock beside it. The system lifts the lock however the process ends, so a
//! file whose lock is free belongs to no window.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::thread::JoinHandle;
use std::time::{Duration, SystemTime};

use eframe::egui::Context;
use serde::{Deserialize, Serialize};

use crate::app::document::{Cell, Document};
use crate::model::{Defaults, Project, Settings, Syntax};

const FORMAT: u32 = 1;
/// The most work that a crash can cost, in seconds.
const DELAY: f64 = 1.0;

#[derive(Serialize, Deserialize)]
struct Draft {
    format: u32,
    path: Option<PathBuf>,
    /// So that a file which is written after the crash is not overwritten unasked.
    file_time: Option<SystemTime>,
    project: String,
    /// Bad cells, and the one that was being typed.
    typed: Vec<(Cell, String)>,
}

struct Slot {
    path: PathBuf,
    _lock: File,
}

impl Slot {
    fn claim(path: PathBuf) -> io::Result<Self> {
        let lock = File::options().append(true).create(true).open(path.with_extension("lock"))?;
        lock.try_lock()?;
        Ok(Self { path, _lock: lock })
    }

    fn fresh(folder: &Path) -> io::Result<Self> {
        std::fs::create_dir_all(folder)?;
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_nanos();
        Self::claim(folder.join(format!("{now}-{}.json", std::process::id())))
    }

    fn remove(self) {
        for path in [self.path.clone(), self.path.with_extension("lock")] {
            // At worst, the work is offered once more.
            std::fs::remove_file(path).ok();
        }
    }
}

/// Work that no window has open. While this lives, no other window offers it.
pub(crate) struct Orphan {
    slot: Slot,
    pub document: Document,
    pub age: Duration,
}

impl Orphan {
    /// The newest. A file that cannot be read is left where it is.
    pub(crate) fn find(folder: &Path) -> Option<Self> {
        let mut paths: Vec<_> = std::fs::read_dir(folder).ok()?.flatten().map(|entry| entry.path()).collect();
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "json"));
        paths.sort();
        paths.into_iter().rev().find_map(Self::read)
    }

    fn read(path: PathBuf) -> Option<Self> {
        let slot = Slot::claim(path).ok()?;
        let draft: Draft = serde_json::from_slice(&std::fs::read(&slot.path).ok()?).ok()?;
        let mut project =
            Project::from_text(&draft.project, Defaults::default()).ok().filter(|_| draft.format <= FORMAT)?;
        project.plan.take_if(|plan| plan.check().is_err());
        let age = slot.path.metadata().ok()?.modified().ok()?.elapsed().unwrap_or_default();
        Some(Self { document: Document::recovered(project, draft.path, draft.file_time, draft.typed), slot, age })
    }

    pub(crate) fn discard(self) {
        self.slot.remove();
    }
}

/// What tells one state of the work from another.
type Stamp = (u64, Settings, Option<(Cell, String)>);

#[derive(Default)]
pub(crate) struct Autosave {
    folder: Option<PathBuf>,
    slot: Option<Slot>,
    written: Option<Stamp>,
    due: Option<f64>,
    writer: Option<JoinHandle<io::Result<()>>>,
}

impl Autosave {
    pub(crate) fn new(folder: Option<PathBuf>) -> Self {
        Self { folder, ..Self::default() }
    }

    /// Call in every frame. `typing` is the cell that is being typed into.
    pub(crate) fn keep_up(
        &mut self,
        ctx: &Context,
        document: &Document,
        typing: Option<(Cell, String)>,
    ) -> io::Result<()> {
        if let Some(Ok(outcome)) = self.writer.take_if(|writer| writer.is_finished()).map(JoinHandle::join) {
            outcome?;
        }
        if !document.is_modified() && typing.is_none() {
            self.clear();
            return Ok(());
        }
        let stamp = (document.changes(), document.settings.clone(), typing);
        if self.written.as_ref() == Some(&stamp) {
            return Ok(());
        }
        let now = ctx.input(|input| input.time);
        let wait = *self.due.get_or_insert(now + DELAY) - now;
        if wait > 0.0 || self.writer.is_some() {
            ctx.request_repaint_after_secs(wait.max(0.1) as f32);
            return Ok(());
        }
        let typing = stamp.2.clone();
        (self.written, self.due) = (Some(stamp), None);
        self.write(document, typing)
    }

    fn write(&mut self, document: &Document, typing: Option<(Cell, String)>) -> io::Result<()> {
        let Some(folder) = &self.folder else { return Ok(()) };
        let slot = match self.slot.take() {
            Some(slot) => slot,
            None => Slot::fresh(folder)?,
        };
        let target = self.slot.insert(slot).path.clone();
        let typed = document.typos().iter().map(|(cell, typo)| (*cell, typo.text.clone())).chain(typing).collect();
        let path = document.path().filter(|path| path.to_str().is_some()).map(Path::to_owned);
        let (project, file_time) = (document.snapshot(), document.file_time());
        let write = move || {
            let draft = Draft { format: FORMAT, path, file_time, project: project().to_text(Syntax::Ron), typed };
            crate::files::write_atomically(&target, &serde_json::to_vec(&draft)?)
        };
        self.writer = Some(std::thread::Builder::new().name("autosave".to_owned()).spawn(write)?);
        Ok(())
    }

    /// Takes over the orphan's file, so that the work is on the disk at every moment.
    pub(crate) fn adopt(&mut self, orphan: Orphan) -> Document {
        self.clear();
        self.slot = Some(orphan.slot);
        orphan.document
    }

    /// The work is saved, or the user has let it go.
    pub(crate) fn clear(&mut self) {
        if let Some(writer) = self.writer.take() {
            writer.join().ok();
        }
        if let Some(slot) = self.slot.take() {
            slot.remove();
        }
        (self.written, self.due) = (None, None);
    }
}

//! The job or plan that a command works on.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use clap::Args;

use super::job_flags::{JobFlags, StockFlag, unit_warning};
use super::list_flags::{ListFlags, answer};
use super::outputs::has_extension;
use super::{Failure, terminal};
use crate::import::{self, Choices, Column, ImportError, Kind, Opened, PartList, Reading, Role, Rows, Source};
use crate::model::{Cuts, Defaults, Place, Plan, Project, Quantity, Stock, Unit};
use crate::rack_file;
use crate::words::Phrase;

const HOW_TO_GIVE_STOCK: Phrase = phrase!("import-give-stock");

#[derive(Args)]
#[group(skip)]
pub(super) struct JobInput {
    /// A part list (.csv .tsv .txt .xlsx .xls .ods), or a job or project (.json .ron)
    #[arg(help_heading = None::<&str>)]
    file: PathBuf,
    #[command(flatten)]
    job: JobFlags,
    #[command(flatten)]
    list: ListFlags,
}

pub(super) fn failure_in(path: &Path, cause: impl Display) -> Failure {
    Failure::input(format!("{}: {cause}", path.display()))
}

impl JobInput {
    /// The file with the flags applied. Its job is valid.
    pub(super) fn load(&self) -> Result<Project, Failure> {
        self.load_checked(true)
    }

    /// As [`JobInput::load`], but a part list may go without stock.
    pub(super) fn load_draft(&self) -> Result<Project, Failure> {
        self.load_checked(false)
    }

    /// Every file that is read.
    pub(super) fn paths(&self) -> Vec<&Path> {
        let stock = self.job.stock(Unit::default()).unwrap_or_default().into_iter();
        let tables = stock.filter_map(|flag| if let StockFlag::Table(path) = flag { Some(path) } else { None });
        tables.chain([self.file.as_path()]).collect()
    }

    fn open(&self, path: &Path, remarks: &mut Vec<(&str, String)>) -> Result<Opened, Failure> {
        let defaults = Defaults { unit: self.job.unit.unwrap_or_default(), goal: self.job.goal };
        let (opened, warning) = import::open_encoded(path, defaults, self.list.encoding).map_err(Failure::input)?;
        remarks.extend(warning.map(|warning| ("warning", format!("{}: {warning}", path.display()))));
        Ok(opened)
    }

    fn load_checked(&self, needs_stock: bool) -> Result<Project, Failure> {
        // Held back until all is well, so that bad input gets one message.
        let mut remarks = Vec::new();
        let opened = self.open(&self.file, &mut remarks)?;
        let is_list = matches!(opened, Opened::Table(_));
        self.list.check(is_list, self.paths().len() > 1).map_err(Failure::usage)?;
        let mut project = match opened {
            Opened::Project(project) => *project,
            Opened::Table(source) => {
                let reading = self.read(&source, Kind::Pieces, Unit::default(), &mut remarks)?;
                PartList::from_reading(source.name, reading).into_job(Vec::new()).into()
            }
        };
        let job = &mut project.job;
        if let Some(stock) = self.stock(self.job.unit.unwrap_or(job.unit), &mut remarks)? {
            job.stock = stock;
            import::offer_stock_in_every_material(job);
        }
        self.job.apply(job).map_err(Failure::input)?;
        job.unify_materials();
        let lacks_stock = is_list && job.stock.is_empty();
        if lacks_stock && needs_stock {
            return Err(failure_in(&self.file, HOW_TO_GIVE_STOCK));
        }
        if let Some(error) =
            job.errors().find(|error| !(lacks_stock && (error.place, error.field) == (Place::Settings, "stock")))
        {
            let flag = match (error.place, error.field) {
                (Place::Settings, "stages" | "first_cut" | "min_strip") if job.cuts == Cuts::Free => {
                    "--cuts guillotine"
                }
                (Place::Stock(row), "length") if job.stock[row].length.is_none() => "--goal roll",
                (Place::Piece(row), "quantity") if job.pieces[row].quantity == Quantity::Any => "--goal fill",
                _ => return Err(failure_in(&self.file, error)),
            };
            return Err(failure_in(&self.file, text!("input-add-flag", error, flag)));
        }
        remarks.iter().for_each(|(kind, remark)| terminal::tell(kind, remark));
        job.warnings().iter().for_each(|warning| terminal::warn(&warning.to_string()));
        if lacks_stock {
            terminal::warn(&HOW_TO_GIVE_STOCK.to_string());
        } else if is_list && !self.job.names_machine() {
            terminal::warn(&text!("import-no-machine"));
        }
        Ok(project)
    }

    /// What the `--stock` flags give, if there are any.
    fn stock(&self, unit: Unit, remarks: &mut Vec<(&str, String)>) -> Result<Option<Vec<Stock>>, Failure> {
        let flags = self.job.stock(unit).map_err(Failure::input)?;
        let mut all = (!flags.is_empty()).then(Vec::new);
        for flag in flags {
            let rows = match flag {
                StockFlag::Size(stock) => {
                    remarks.extend(unit_warning(&stock, unit).map(|warning| ("warning", warning)));
                    vec![stock]
                }
                StockFlag::Table(path) if let Some(stock) = stock_of_rack(path) => stock,
                StockFlag::Table(path) => match self.open(path, remarks)? {
                    Opened::Project(project) => project.job.stock,
                    Opened::Table(source) => match self.read(&source, Kind::Stock, unit, remarks)?.rows {
                        Rows::Stock(stock) => stock,
                        Rows::Pieces(_) => Vec::new(),
                    },
                },
            };
            all.get_or_insert_default().extend(rows);
        }
        Ok(all)
    }

    /// Reads a table, and says how it was read.
    fn read(
        &self,
        source: &Source,
        kind: Kind,
        usual_unit: Unit,
        remarks: &mut Vec<(&str, String)>,
    ) -> Result<Reading, Failure> {
        let path = &source.path;
        let failure = |error: ImportError, columns: &[Column]| match error.question {
            Some(question) => failure_in(path, format_args!("{error}; {}", answer(question, kind, columns))),
            None => failure_in(path, error),
        };
        let mut reading = source
            .read(&Choices { unit: self.job.unit, usual_unit, ..self.list.choices(kind) })
            .map_err(|error| failure(error, &[]))?;
        reading.error.take().map_or(Ok(()), |error| Err(failure(error, &reading.columns)))?;
        remarks.push(("note", format!("{}: {}", path.display(), account(&reading))));
        let open = reading.banding.sentence(reading.unit).filter(|_| reading.banding.is_open);
        let open = open.map(|sentence| text!("import-answer-sizes", sentence));
        remarks.extend(
            reading.warnings.iter().chain(&open).map(|warning| ("warning", format!("{}: {warning}", path.display()))),
        );
        Ok(reading)
    }
}

/// What the window's preview shows: the count, the unit, each column's role and the rows skipped.
fn account(reading: &Reading) -> String {
    let (count, unit) = (reading.rows.count_text(), import::unit_name(reading.unit));
    let mut read = text!("import-account-read", count, unit, is_named = reading.is_unit_named);
    if let Some(worksheet) = &reading.grid.worksheet {
        read = text!("import-account-worksheet", read, worksheet);
    }
    let used = reading.columns.iter().filter(|column| column.role != Role::Ignore);
    let used: Vec<_> = used.map(|column| format!("{}={}", column.role.name(), column.title)).collect();
    let ignored = reading.columns.iter().filter(|column| column.role == Role::Ignore && column.title.starts_with('"'));
    let ignored: Vec<_> = ignored.map(|column| column.title.as_str()).collect();
    let mut lines = vec![read, text!("import-account-columns", columns = used.join(", "))];
    match ignored[..] {
        [] => {}
        [_, _, _, _, _, _, ref rest @ ..] if rest.len() > 1 => {
            lines.push(text!("import-account-unused-many", columns = ignored[..6].join(", "), more = rest.len()))
        }
        _ => lines.push(text!("import-account-unused", columns = ignored.join(", "))),
    }
    lines.extend(reading.skips());
    lines.extend(reading.banding.sentence(reading.unit).filter(|_| !reading.banding.is_open));
    lines.join("\n  ")
}

/// The plan of a plan or project file, once it has passed the checker, and whether it is out of date.
pub(super) fn load_plan(path: &Path) -> Result<(Plan, bool), Failure> {
    let (opened, warning) = import::open_encoded(path, Defaults::default(), None).map_err(Failure::input)?;
    let Opened::Project(project) = opened else { return Err(failure_in(path, text!("input-list-has-no-plan"))) };
    let plan = project.plan.ok_or_else(|| failure_in(path, text!("input-job-has-no-plan")))?;
    plan.check().map_err(|fault| failure_in(path, text!("input-plan-invalid", fault)))?;
    warning.iter().for_each(|warning| terminal::warn(&format!("{}: {warning}", path.display())));
    let is_out_of_date = *plan.job != project.job;
    if is_out_of_date {
        terminal::warn(&text!("input-plan-out-of-date", path = path.display()));
    }
    Ok((plan, is_out_of_date))
}

/// The stock at hand, if the file is a rack.
pub(super) fn stock_of_rack(path: &Path) -> Option<Vec<Stock>> {
    let may_be = path.is_file() && (has_extension(path, "ron") || has_extension(path, "json"));
    Some(may_be.then(|| rack_file::read(path))?.ok()?.offer(|_| true))
}

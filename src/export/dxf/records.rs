//! The records of a DXF file. From AutoCAD 2000 on, a file must hold every table, and each record names its owner.

use std::fmt::Display;
use std::io::{self, Write};
use std::mem::take;

use super::{Figure, Layer, figures};
use crate::export::Export;
use crate::model::{Length, Rectangle, Unit};

// The handles that records use to name each other.
const MODEL_SPACE: u32 = 1;
const PAPER_SPACE: u32 = 2;
const ROOT: u32 = 3;
const GROUPS: u32 = 4;
const PLOT_STYLES: u32 = 5;
const PLOT_STYLE: u32 = 6;

struct Records {
    text: String,
    last_handle: u32,
    unit: Unit,
}

impl Records {
    fn tag(&mut self, code: impl Display, value: impl Display) {
        self.text += &format!("{code:>3}\r\n{value}\r\n");
    }

    /// Tags written as `code=value`, between spaces. Users' text must not pass through here.
    fn tags(&mut self, tags: &str) {
        tags.split(' ').filter_map(|tag| tag.split_once('=')).for_each(|(code, value)| self.tag(code, value));
    }

    fn point(&mut self, code: u16, (x, y): (Length, Length)) {
        self.tag(code, x.to(self.unit));
        self.tag(code + 10, y.to(self.unit));
    }

    fn handle(&mut self) -> u32 {
        self.last_handle += 1;
        self.last_handle
    }

    fn record(&mut self, kind: &str, handle: u32, owner: u32, tags: &str) {
        let code = if kind == "DIMSTYLE" { 105 } else { 5 };
        self.tags(&format!("0={kind} {code}={handle:X} 330={owner:X} {tags}"));
    }

    fn entity(&mut self, kind: &str, owner: u32, layer: &str, tags: &str) {
        let handle = self.handle();
        self.record(kind, handle, owner, &format!("100=AcDbEntity 8={layer} {tags}"));
    }

    fn section(&mut self, name: &str, contents: impl FnOnce(&mut Self)) {
        self.tags(&format!("0=SECTION 2={name}"));
        contents(self);
        self.tags("0=ENDSEC");
    }

    /// Each entry is a name, and the tags that follow it.
    fn table(&mut self, kind: &str, class: &str, entries: &[(&str, String)]) {
        let (table, own) = (self.handle(), if kind == "DIMSTYLE" { "100=AcDbDimStyleTable" } else { "" });
        self.tags(&format!("0=TABLE 2={kind} 5={table:X} 330=0 100=AcDbSymbolTable 70={} {own}", entries.len()));
        for (name, tags) in entries {
            let handle = match *name {
                "*Model_Space" => MODEL_SPACE,
                "*Paper_Space" => PAPER_SPACE,
                _ => self.handle(),
            };
            let tags = format!("100=AcDbSymbolTableRecord 100=AcDb{class}TableRecord 2={name} 70=0 {tags}");
            self.record(kind, handle, table, &tags);
        }
        self.tags("0=ENDTAB");
    }

    fn tables(&mut self, outline: Rectangle, layers: &[Layer]) {
        let plain = |name| (name, String::new());
        // The file opens with the whole sheet in view.
        let [length, width] = [outline.length, outline.width].map(|side| side.to(self.unit));
        let (x, y, height) = (length / 2.0, width / 2.0, width.max(length / 1.5) * 1.1);
        let view = format!("10=0 20=0 11=1 21=1 12={x} 22={y} 16=0 26=0 36=1 40={height} 41=1.5 42=50 72=1000");
        let line_types = ["ByBlock", "ByLayer", "Continuous"].map(|name| (name, "3= 72=65 73=0 40=0".to_owned()));
        let layers = [("0", 7)].into_iter().chain(layers.iter().map(|layer| layer.style()));
        let layers = layers.map(|(name, color)| (name, format!("62={color} 6=Continuous 370=-3 390={PLOT_STYLE:X}")));
        self.table("VPORT", "Viewport", &[("*Active", view)]);
        self.table("LTYPE", "Linetype", &line_types);
        self.table("LAYER", "Layer", &layers.collect::<Vec<_>>());
        // The usual `txt` has no Greek or Cyrillic.
        self.table("STYLE", "TextStyle", &[("Standard", "40=0 41=1 50=0 71=0 42=2.5 3=arial.ttf 4=".to_owned())]);
        self.table("VIEW", "View", &[]);
        self.table("UCS", "UCS", &[]);
        self.table("APPID", "RegApp", &[plain("ACAD")]);
        self.table("DIMSTYLE", "DimStyle", &[plain("Standard")]);
        self.table("BLOCK_RECORD", "Block", &[plain("*Model_Space"), plain("*Paper_Space")]);
    }

    fn blocks(&mut self) {
        for (name, owner) in [("*Model_Space", MODEL_SPACE), ("*Paper_Space", PAPER_SPACE)] {
            self.entity("BLOCK", owner, "0", &format!("100=AcDbBlockBegin 2={name} 70=0 10=0 20=0 30=0 3={name} 1="));
            self.entity("ENDBLK", owner, "0", "100=AcDbBlockEnd");
        }
    }

    fn figure(&mut self, layer: Layer, figure: &Figure) {
        let mut start = |kind, tags| self.entity(kind, MODEL_SPACE, layer.style().0, tags);
        match *figure {
            Figure::Outline(it) => {
                start("LWPOLYLINE", "100=AcDbPolyline 90=4 70=1");
                for corner in [(it.x, it.y), (it.right(), it.y), (it.right(), it.top()), (it.x, it.top())] {
                    self.point(10, corner);
                }
            }
            Figure::Line([from, to]) => {
                start("LINE", "100=AcDbLine");
                self.point(10, from);
                self.point(11, to);
            }
            Figure::Text { ref content, centre, capital, turned } => {
                start("TEXT", "100=AcDbText");
                self.point(10, centre);
                self.tag(40, capital.to(self.unit));
                self.tag(1, literal(content));
                self.tags(if turned { "50=90 72=1" } else { "72=1" });
                self.point(11, centre);
                self.tags("100=AcDbText 73=2");
            }
        }
    }

    fn objects(&mut self) {
        let root = format!("3=ACAD_GROUP 350={GROUPS:X} 3=ACAD_PLOTSTYLENAME 350={PLOT_STYLES:X}");
        let styles = format!("3=Normal 350={PLOT_STYLE:X} 100=AcDbDictionaryWithDefault 340={PLOT_STYLE:X}");
        self.record("DICTIONARY", ROOT, 0, &format!("100=AcDbDictionary 281=1 {root}"));
        self.record("DICTIONARY", GROUPS, ROOT, "100=AcDbDictionary 281=1");
        self.record("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT, &format!("100=AcDbDictionary 281=1 {styles}"));
        self.record("ACDBPLACEHOLDER", PLOT_STYLE, PLOT_STYLES, "");
    }

    fn header(&mut self, outline: Rectangle, next_handle: u32) {
        let units = match self.unit {
            Unit::Inch => 1,
            Unit::Millimetre => 4,
            Unit::Centimetre => 5,
            Unit::Metre => 6,
        };
        // AutoCAD 2007: the first version whose text is UTF-8.
        self.tags("9=$ACADVER 1=AC1021 9=$DWGCODEPAGE 3=ANSI_1252");
        self.tags(&format!("9=$HANDSEED 5={next_handle:X}"));
        self.tags(&format!("9=$INSUNITS 70={units} 9=$MEASUREMENT 70={}", u8::from(self.unit != Unit::Inch)));
        self.tags("9=$EXTMIN 10=0 20=0 30=0 9=$EXTMAX");
        self.point(10, (outline.length, outline.width));
        self.tags("30=0");
    }
}

/// Keeps CAD from reading `%%c`, `^J` or `\U+0041` in a name as a code.
fn literal(text: &str) -> String {
    let text = if text.contains("%%") { text.replace('%', "%%%") } else { text.to_owned() }.replace('^', "^ ");
    ["U+", "u+", "M+", "m+"].iter().fold(text, |text, code| text.replace(&format!("\\{code}"), &format!("\\ {code}")))
}

pub(in crate::export) fn write(export: &Export, layout: usize, file: &mut dyn Write) -> io::Result<()> {
    let job = &*export.plan.job;
    let (figures, outline) = (figures(export, layout), export.plan.sheets[layout].outline(job));
    let mut layers: Vec<_> = figures.iter().map(|(layer, _)| *layer).collect();
    layers.dedup();
    let mut records = Records { text: String::new(), last_handle: PLOT_STYLE, unit: job.unit };
    records.section("CLASSES", |_| {});
    records.section("TABLES", |records| records.tables(outline, &layers));
    records.section("BLOCKS", Records::blocks);
    // The header comes first, but must know how many handles there are.
    let (tables, next_handle) = (take(&mut records.text), records.last_handle + figures.len() as u32 + 1);
    records.section("HEADER", |records| records.header(outline, next_handle));
    records.text += &tables;
    records.tags("0=SECTION 2=ENTITIES");
    for (layer, figure) in &figures {
        records.figure(*layer, figure);
        file.write_all(take(&mut records.text).as_bytes())?;
    }
    records.tags("0=ENDSEC");
    records.section("OBJECTS", Records::objects);
    records.tags("0=EOF");
    file.write_all(records.text.as_bytes())
}

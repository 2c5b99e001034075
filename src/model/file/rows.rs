//! A row of the piece, stock or band table, read and written by walking its fields.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, Error, MapAccess, Visitor};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::scalars::Scalar;
use crate::model::fields::{Field, Kind, Record, Table};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename = "Defect")]
pub(super) struct DefectFile {
    pub x: Scalar,
    pub y: Scalar,
    pub length: Scalar,
    pub width: Scalar,
}

/// One of a field's few words, which RON writes without quotes.
pub(super) struct Word(pub &'static str);

impl Serialize for Word {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_unit_variant("Word", 0, self.0)
    }
}

/// Reads one of these words, or null.
struct Words(&'static [&'static str]);

impl<'de> DeserializeSeed<'de> for Words {
    type Value = Option<Word>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for Words {
    type Value = Option<Word>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.join(", "))
    }

    fn visit_none<E: Error>(self) -> Result<Self::Value, E> {
        Ok(None)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_identifier(self)
    }

    fn visit_str<E: Error>(self, word: &str) -> Result<Self::Value, E> {
        let known = self.0.iter().find(|known| **known == word);
        known.map(|known| Some(Word(known))).ok_or_else(|| E::unknown_variant(word, self.0))
    }
}

/// What a file says of one field.
#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Entry {
    Word(Word),
    Scalar(Scalar),
    Text(String),
    Flag(bool),
    Defects(Vec<DefectFile>),
}

type Entries = Vec<(&'static Field, Entry)>;

/// The fields that one row gives. For writing, they are in the table's order.
pub(super) struct RowFile<Row>(pub Entries, pub PhantomData<Row>);

impl<Row> RowFile<Row> {
    pub(super) fn entry(&self, key: &str) -> Option<&Entry> {
        self.0.iter().find(|(field, _)| field.key == key).map(|(_, entry)| entry)
    }
}

/// RON may name a struct.
fn struct_name(table: Table) -> &'static str {
    match table {
        Table::Settings => "Job",
        Table::Stock => "Stock",
        Table::Pieces => "Piece",
        Table::Bands => "Band",
    }
}

/// The field's name in the row, or within the `group` of the row, if it stands there.
fn name_in(group: Option<&str>, field: &Field) -> Option<&'static str> {
    match group {
        Some(group) => field.key.strip_prefix(group)?.strip_prefix('.'),
        None => field.key.split('.').next(),
    }
}

/// A struct's name, the group that it is, and its fields.
struct Written<'a>(&'static str, Option<&'static str>, &'a [(&'static Field, Entry)]);

impl Serialize for Written<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(title, group, entries) = *self;
        let runs = || entries.chunk_by(|first, next| name_in(group, first.0) == name_in(group, next.0));
        let mut written = serializer.serialize_struct(title, runs().count())?;
        for run in runs() {
            let (field, entry) = &run[0];
            match name_in(group, field).unwrap_or_default() {
                name if group.is_none() && name != field.key => {
                    written.serialize_field(name, &Self(name, Some(name), run))?
                }
                name => written.serialize_field(name, entry)?,
            }
        }
        written.end()
    }
}

impl<Row: Record> Serialize for RowFile<Row> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Written(struct_name(Row::blank().table()), None, &self.0).serialize(serializer)
    }
}

/// Reads a name, and finds the first field that has it.
#[derive(Clone, Copy)]
struct Name {
    table: Table,
    group: Option<&'static str>,
}

impl<'de> DeserializeSeed<'de> for Name {
    type Value = &'static Field;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Name {
    type Value = &'static Field;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&text!("file-expected-name"))
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Self::Value, E> {
        let fields = self.table.fields().iter();
        fields.clone().find(|field| name_in(self.group, field) == Some(name)).ok_or_else(|| {
            let mut known: Vec<_> = fields.filter_map(|field| name_in(self.group, field)).collect();
            known.dedup();
            E::custom(text!("file-unknown-field", name, known = known.join("`, `")))
        })
    }
}

/// Reads a row, or a group within it, which may be null.
struct Reader<'a>(Name, &'a mut Entries);

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_option(self)
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&match (self.0.group, self.0.table) {
            (Some(group), _) => text!("file-expected-group", group),
            (_, Table::Stock) => text!("file-expected-stock"),
            (_, Table::Bands) => text!("file-expected-band"),
            _ => text!("file-expected-piece"),
        })
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_struct(self.0.group.unwrap_or(struct_name(self.0.table)), &[], self)
    }

    fn visit_map<Map: MapAccess<'de>>(self, mut map: Map) -> Result<(), Map::Error> {
        let Self(name, entries) = self;
        while let Some(field) = map.next_key_seed(name)? {
            if let (None, Some((group, _))) = (name.group, field.key.split_once('.')) {
                map.next_value_seed(Reader(Name { group: Some(group), ..name }, entries))?;
                continue;
            }
            if entries.iter().any(|(given, _)| *given == field) {
                return Err(Error::duplicate_field(field.key));
            }
            let entry = match field.kind {
                Kind::Choice(words) => map.next_value_seed(Words(words))?.map(Entry::Word),
                Kind::Text | Kind::Band => map.next_value::<Option<_>>()?.map(Entry::Text),
                Kind::Flag => map.next_value::<Option<_>>()?.map(Entry::Flag),
                Kind::Defects => map.next_value::<Option<_>>()?.map(Entry::Defects),
                _ => map.next_value::<Option<_>>()?.map(Entry::Scalar),
            };
            entries.extend(entry.map(|entry| (field, entry)));
        }
        let is_required = |field: &&Field| name.group.is_none() && field.is_stated && field.kind == Kind::Size;
        let mut required = name.table.fields().iter().filter(is_required);
        let missing = required.find(|field| entries.iter().all(|(given, _)| given != field));
        missing.map_or(Ok(()), |field| Err(Error::missing_field(field.key)))
    }
}

impl<'de, Row: Record> Deserialize<'de> for RowFile<Row> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut entries = Vec::new();
        Reader(Name { table: Row::blank().table(), group: None }, &mut entries).visit_some(deserializer)?;
        Ok(Self(entries, PhantomData))
    }
}

//! What an earlier release, or a damaged disk, left in the user's home.

use super::*;
use crate::model::{Cuts, FirstCut};

const PREFERENCES: &str = include_str!("../../../../tests/fixtures/format-1/preferences.json");
const AUTOSAVE: &str = include_str!("../../../../tests/fixtures/format-1/autosave.json");

fn home_with(name: &str, text: &str) -> Home {
    let home = Home::new();
    std::fs::create_dir(home.path(name).parent().unwrap()).unwrap();
    std::fs::write(home.path(name), text).unwrap();
    home
}

#[test]
fn the_first_formats_preferences_hold_and_are_written_back_whole() {
    let home = home_with("preferences/preferences.json", PREFERENCES);
    let mut file = PreferenceFile::load(Some(&home.path("preferences")));
    let job = file.get().blank_job();
    assert_eq!((job.cuts, job.stages, job.first_cut, job.kerf), (Cuts::Guillotine, Some(3), FirstCut::Along, mm(3)));
    assert_eq!((file.get().look, file.get().zoom, file.get().columns.len()), (Look::Dark, 1.1, 6));
    file.update(|saved| saved.plots = true);
    let json = |text: &str| serde_json::from_str::<serde_json::Map<_, _>>(text).unwrap();
    let written = json(&std::fs::read_to_string(home.path("preferences/preferences.json")).unwrap());
    let changed: Vec<_> = json(PREFERENCES).into_iter().filter(|(key, value)| written[key] != *value).collect();
    assert_eq!(changed, [("plots".to_owned(), false.into())]);
}

#[test]
fn the_first_formats_autosave_comes_back_with_its_plan_and_all_that_was_typed() {
    let home = home_with("recovery/1-1.json", AUTOSAVE);
    let mut window = home.start(None);
    window.click("Restore");
    let cells = ["Kerf", "Stock 1 width", "Pieces 2 least quantity", "Pieces 2 length"];
    let shown = cells.map(|cell| window.get_all_by_label(cell).last().unwrap().value().unwrap_or_default());
    assert_eq!(shown, ["thin", "12o0", "x", "11"]);
    assert_eq!(window.state().title, "*kitchen.ron – platecut");
    assert_eq!(window.state().document.workspace().plan().unwrap().score, 70.0);
}

#[test]
fn a_damaged_file_is_set_aside_and_named() {
    for name in ["recovery/1-1.json", "preferences/preferences.json"] {
        let home = home_with(name, &AUTOSAVE[..200]);
        let window = home.start(None);
        let aside = home.path(&format!("{name}.damaged-1"));
        assert!(window.says(aside.to_str().unwrap()));
        assert_eq!(std::fs::read_to_string(aside).unwrap(), AUTOSAVE[..200]);
    }
}

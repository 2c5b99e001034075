//! `platecut solve`.

use crate::support::{DOORS, Folder, assert_mentions};

#[test]
fn a_piece_that_fits_no_stock_is_named_with_its_cause() {
    let folder = Folder::with("job.json", DOORS.replace("500", "1500"));
    let printed = folder.run("solve job.json --steps 100 --json", 3);
    assert_mentions(&printed.stderr, &["4 × piece 1 \"Door\"", "larger than any stock"]);
    assert_eq!(printed.json()["unplaced"][0]["quantity"], 4);
    assert_mentions(&folder.run("solve job.json --steps 100", 3).stdout, &["sheets"]);
}

//! Which rows are pieces.

use super::*;

const LIST: &str = "Kitchen,,,,

Name,Length,Width,Qty,Enabled
Base units,,,,
Side,720,560,2,true
# Door,716,396,2,true
Plinth,764,80,1,false
Spare,,,0,true
,,,,
Name,Length,Width,Qty,Enabled
#3,564,540,3,true
Total,1284,1100,5,
Printed on 4 March 2024
";

#[test]
fn every_skipped_row_is_reported_with_its_reason() {
    assert_read(&[(LIST, "Side 720x560*2; #3 564x540*3")]);
    let skips = [
        "skipped line 1: above the header",
        "skipped lines 2, 9: empty",
        "skipped line 6: a comment",
        "skipped line 10: the header again",
        "skipped lines 4, 13: no sizes",
        "skipped line 12: a total",
        "skipped line 7: disabled",
        "skipped line 8: quantity 0",
    ];
    assert_eq!(reading(LIST).skips(), skips);
}

#[test]
fn the_user_can_skip_and_keep_any_line() {
    let choices = Choices { skipped_lines: vec![4..=5], kept_lines: vec![7..=7], ..Choices::default() };
    assert_eq!(read_with(LIST, &choices).unwrap(), "Plinth 764x80*1; #3 564x540*3");
}

#[test]
fn only_rows_that_are_surely_no_pieces_are_skipped() {
    assert_read(&[
        ("#,Name,L,W\n1,Side,720,560", "Side 720x560*1"),
        ("# name,length,width\nSide,720,560", "Side 720x560*1"),
        ("Name,L,W\nTotal Gym shelf,720,560\nTotal area:,0.4 m2,", "Total Gym shelf 720x560*1"),
        ("Name,L,W\nA,700,500\nB,300,100\n,1000,600", "A 700x500*1; B 300x100*1"),
        ("L,W\n700,500\n300,100\n1000,600", "700x500*1; 300x100*1; 1000x600*1"),
        ("| Name | L | W |\n|---|---|---|\n| Side | 720 | 560 |", "Side 720x560*1"),
        ("Sheet size,2440,1220\nName,L,W\nSide,720,560", "Side 720x560*1"),
        ("Type,L,W\nInput Panel,720,560\nInput Hardware,30,30\nInput Labour,,", "720x560*1"),
        ("Type,L,W\nPanel,720,560\nDoor,716,396", "Panel 720x560*1; Door 716x396*1"),
        ("Type,L,W\nstock,2440,1220\npiece,720,560", "720x560*1"),
        ("L;W;Material type\n720;560;Sheet Goods\n700;40;Solid Wood\n870;600;Undefined", "720x560*1"),
        ("L;W;Tipo de Material;Nome do Material\n720;560;Indefinido;MDF", "720x560*1 [MDF]"),
        ("L;W;Material type\n720;560;MDF", "720x560*1 [MDF]"),
    ]);
}

#[test]
fn rows_that_have_lost_their_columns_are_errors() {
    assert_refused(
        None,
        &[
            ("Name,L,W,Qty\nSide,563,5,540,2\n", "line 2: it has more cells"),
            ("Name,L,W,Qty,Note\nTop,700,300,1,\nSide,563,5,540,2,\n", "line 3: it has more cells"),
            ("Name,L,W,Qty\nTop,700,300,1\nSide;720;560;2\n", "line 3: its cells are not parted by the same separator"),
            ("L,W,Name\n700,300,\"Top\n720,560,Side\n", "line 2: a quote"),
            ("Name,L,W,Qty\nTop,700,300,1\nSide,720,56", "line 3: it ends before its quantity"),
            ("Name,L,W,Material,Qty\nTop,700,300,Oak,1\nSide,,,Oak,2\n", "line 3, length"),
            ("Name,L,W\nTop,700,300\n\nW,L,Name\n560,720,Side\n", "line 4: another table"),
            ("Parts\nL,W\n700,300\nStock sheets\nL,W\n2440,1220\n", "line 5: another table"),
            ("Top 700 300 1\nLeft side 720 560 2\n", "line 2"),
            ("Name,L,W\n", "no row"),
            (" \n", "empty"),
        ],
    );
}

#[cfg(feature = "gui")]
#[test]
fn a_pasted_block_keeps_its_empty_rows_and_cells_in_place() {
    let cells = paste_cells("a\t\r\n\r\n\t\r\n\t3/4\"\r\n\r\n");
    assert_eq!(cells, [vec!["a", ""], vec![], vec![], vec!["", "3/4\""]]);
}

#[test]
fn lines_are_counted_as_an_editor_counts_them() {
    let list = "sep=;\n\nName;L;W\n\"Two\nlines\";700;300\n\n\nSide;720;x\n";
    for ending in ["\n", "\r\n", "\r"] {
        assert_refused(None, &[(&list.replace('\n', ending), "line 8, width")]);
    }
}

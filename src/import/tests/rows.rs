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
        "skipped line 13: no sizes",
        "skipped line 12: a total",
        "skipped line 4: the group of the rows below",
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

#[test]
fn hardware_stock_and_rows_that_are_switched_off_are_no_pieces() {
    for list in [
        "Name;L;B;Anzahl\nA;720;560;2\nScharnier;0,0;0,0;4",
        "Name;Size;Qty\nA;720x560;2\nKnob;0 x 0;4",
        "Nom;Longueur;Largeur;Qté;Matière\nA;720;560;2;\nVis;-;-;24;Acier",
        "Nome;C;L;Q\nA;720;560;2\nPuxador;N/D;N/D;2",
        "Name;L;B;Anzahl\nA;720;560;2\nBeschläge\nSockelfuß;100;40;4",
        "Typ;Name;L;B;Anzahl\nPlatte;;2800;2070;1\nTeil;A;720;560;2",
        "Laji;Name;L;W;Qty\nsheet;;2440;1220;1\npart;A;720;560;2",
        "Type;Name;L;W;Qty\nsheet;Ply;2440;1220;1\ndoor;A;720;560;2",
        "Name;L;W;Qty;Is active\nA;720;560;2;1\nB;700;300;1;0",
        "Name;L;W;Qty\nA;720;560;2\nStock\nOak;2440;1220;3",
        "Name;L;W;Qty\nSheet size;2440;1220;3\nA;720;560;2",
        "Name;L;W;Qty;Do not cut\nA;720;560;2;\nB;700;300;1;x",
        "Name;L;W;Qty;Exclude from nesting\nA;720;560;2;0\nB;700;300;1;1",
        "Name;L;B;Anzahl;In Optimierung einbeziehen\nA;720;560;2;ja\nB;700;300;1;nein",
        "Nombre;Largo;Ancho;Cantidad;Estado\nA;720;560;2;activo\nB;700;300;1;cancelado",
        "Name;L;W;Qty;Include hardware\nA;720;560;2;no",
    ] {
        assert_read(&[(list, "A 720x560*2")]);
    }
    assert_warned(&[(
        "Name;L;W\nA;720;560\nPlatten\nB;700;300",
        "A 720x560*1; B 700x300*1",
        "line 3: it speaks of stock",
    )]);
    // Hardware ends at the next title, and is no material whatever it is made of.
    for between in ["Hardware\nHinge;;;4\nWall unit", "Steel leg;;;4", "Glass clip;;;1", "Hardware;;;1"] {
        assert_read(&[(&format!("Name;L;W;Qty\nA;720;560;1\n{between}\nB;700;300;1"), "A 720x560*1; B 700x300*1")]);
    }
    let choices = of_stock();
    assert_eq!(read_with("tipo,largo,ancho\ntablero,2440,1220\npieza,720,560", &choices).unwrap(), "2440x1220");
}

#[test]
fn a_summary_under_the_list_is_no_part_of_it() {
    for summary in [
        "Zusammenfassung\nEiche;2;0,8;1",
        "\nConsumo por material\nMaterial;Piezas;m2;Tableros\nRoble;2;0,8;1",
        "\nMatière;Pièces;Surface;Panneaux\nChêne;2;0,8;1",
        "Totals\n;2;;;Oak",
        "\n;2;;;Oak",
        "Material usage\nOak;2;0,8;1",
        "Summary\nMaterial;Sheets;Length;Width\nOak;1;2440;1220",
    ] {
        assert_read(&[(&format!("Name;Qty;L;W;Material\nA;2;720;560;Oak\n{summary}"), "A 720x560*2 [Oak]")]);
    }
    assert_read(&[("Name;L;W\nA;720;560\nSummary\nOak;1;0,4\nBath\nB;700;300", "A 720x560*1; B 700x300*1")]);
    assert_refused(None, &[("Name;L;W\nA;720;560\nOverview\nB;700;300", "line 4: it looks like a piece")]);
    assert_refused(None, &[("Name;L;W\nA;720;560\n\nMaterial;Parts;Area\nB;700;300", "line 5: it looks like a piece")]);
}

#[test]
fn a_ditto_is_the_cell_above_and_opens_no_quote() {
    assert_read(&[
        (
            "Name,L,W,Material\nA,720,560,Oak\nB,\",540,\"\nC,\",500,idem",
            "A 720x560*1 [Oak]; B 720x540*1 [Oak]; C 720x500*1 [Oak]",
        ),
        (
            "Material;L;B\nEiche;720;560\n\";700;300\n\"\"\"\";500;300",
            "720x560*1 [Eiche]; 700x300*1 [Eiche]; 500x300*1 [Eiche]",
        ),
        ("Name,L,W\n\"A, \",720,560\n\"B,\"\",\",700,300", "A, 720x560*1; B,\", 700x300*1"),
        ("L;W;Unit\n720;560;mm\n10;20;\"", "720x560*1; 254x508*1"),
    ]);
}

#[test]
fn columns_that_spaces_line_up_keep_their_empty_cells() {
    let list = "\
Teil        Material     Länge   Breite   Anzahl
----------  --------     -----   ------   ------
Seite li.   Eiche          720      560        2
  und re.
Boden                     1200       96       12
================================================";
    assert_read(&[
        (list, "Seite li. 720x560*2 [Eiche]; Boden 1200x96*12"),
        ("│ L │ W │\n├───┼───┤\n│ 720 │ 560 │", "720x560*1"),
    ]);
}

#[cfg(feature = "gui")]
#[test]
fn a_paste_goes_straight_into_the_cells_only_if_the_importer_agrees() {
    use crate::model::fields::Table::{Pieces, Stock};
    for (text, table, fifth, agrees) in [
        ("Side\t720\t560\t2\n\nTop\t563,5\t540\t1\n", Pieces, "rotate", true),
        ("Side\t72 cm\t56 cm\t2\t\n", Pieces, "rotate", true),
        ("Oak\t2440\t1220\t5", Stock, "trim", true),
        ("Oak\t2440\t1220\t5\t62", Stock, "trim", false),
        ("Back\t720\t560\t18\t1", Pieces, "rotate", false),
        ("Back\t720\t560\t18", Pieces, "rotate", false),
        ("Side\t23 5/8\t11\t2", Pieces, "rotate", false),
        ("Side\t720\t560\t2\tyes", Pieces, "rotate", false),
        ("Side\t720\t560\t2\nTotal\t720\t560\t2", Pieces, "rotate", false),
        ("Side\t12.125\t560,5\t2", Pieces, "rotate", false),
        ("7\t720\t560", Pieces, "rotate", false),
    ] {
        let fields = ["name", "length", "width", "quantity", fifth].map(|key| table.field(key).unwrap());
        assert_eq!(fills_fields(text, &fields, Unit::Millimetre), agrees, "{text}");
    }
}

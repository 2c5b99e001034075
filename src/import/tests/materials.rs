//! Where a list says what its pieces are made of.

use super::*;
use crate::model::testing::{piece, stock};
use crate::model::{Goal, Job, Piece, Stock};

#[test]
fn a_material_is_known_by_its_other_names() {
    for heading in [
        "Raw material",
        "Board",
        "Board code",
        "Finish code",
        "Material ID",
        "Sheet name",
        "Colour code",
        "Dekor-Nr.",
        "Trägermaterial",
        "Rohmaterial",
        "Matière première",
        "Réf. décor",
        "Materia prima",
        "Tablero",
        "Código da cor",
        "Codice decoro",
        "Surowiec",
        "Kod dekoru",
        "Název materiálu",
    ] {
        let rows = "Side 720x560*2 [K210]; Top 564x540*1 [U905]";
        assert_read(&[(&format!("{heading};Name;L;W;Qty\nK210;Side;720;560;2\nU905;Top;564;540;1"), rows)]);
    }
    assert_read(&[
        ("Nom,L,l,Panneau\nA,720,560,Blanc\nB,564,540,Noir", "A 720x560*1 [Blanc]; B 564x540*1 [Noir]"),
        ("Board,L,W\nOak,720,560\nAsh,564,540", "720x560*1 [Oak]; 564x540*1 [Ash]"),
        ("Board,L,W\nSide,720,560\nTop,564,540", "Side 720x560*1; Top 564x540*1"),
        ("L,W,Material,Colour\n720,560,MDF,Red\n564,540,Ply,Blue", "720x560*1 [MDF]; 564x540*1 [Ply]"),
    ]);
    assert_warned(&[
        (
            "L;W;Material;Decor\n720;560;MDF;Red\n720;560;MDF;Blue",
            "720x560*1 [MDF Red]; 720x560*1 [MDF Blue]",
            "\"Decor\"",
        ),
        ("Name;L;W;Levy\nA;720;560;MDF 18\nB;720;560;HDF 3", "A 720x560*1 [MDF 18]; B 720x560*1 [HDF 3]", "\"Levy\""),
        ("L;W;Qty;Paksuus\n720;560;2;18\n700;500;1;3", "720x560*2 [18]; 700x500*1 [3]", "taken as the thickness"),
    ]);
}

#[test]
fn a_row_of_its_own_gives_the_material_of_those_below() {
    assert_read(&[
        ("L;W\n18 mm ply\n720;560\n6 mm MDF\n700;300", "720x560*1 [18 mm ply]; 700x300*1 [6 mm MDF]"),
        (
            "L;B;Dicke\nEiche furniert\n720;560;19\n\nSpanplatte weiß\n700;300;19",
            "720x560*1 [Eiche furniert 19]; 700x300*1 [Spanplatte weiß 19]",
        ),
        (
            "Matière : W980\nLongueur;Largeur\n720;560\n\nMatière : H1145\nLongueur;Largeur\n700;300",
            "720x560*1 [W980]; 700x300*1 [H1145]",
        ),
        (
            "Peça;C;L\nMaterial:;Branco TX\nA;720;560\nMaterial:;Freijó\nB;700;300",
            "A 720x560*1 [Branco TX]; B 700x300*1 [Freijó]",
        ),
        (
            "Name;L;W;Material\n18 mm\nA;720;560;Oak\n6 mm\nB;700;300;Oak",
            "A 720x560*1 [Oak 18 mm]; B 700x300*1 [Oak 6 mm]",
        ),
        (
            "Name;L;W\nSklejka\nKorpus\nA;720;560\nSzafka\nB;700;300\nHDF\nC;500;300",
            "A 720x560*1 [Sklejka]; B 700x300*1 [Sklejka]; C 500x300*1 [HDF]",
        ),
        (
            "L;B;Teil\n;;Eichenfurnier\n720;560;A\n;;Weiß matt\n700;300;B",
            "A 720x560*1 [Eichenfurnier]; B 700x300*1 [Weiß matt]",
        ),
        ("Part;L;W;Done\nOak;;;yes\nA;720;560;\nAsh;;;yes\nB;700;300;", "A 720x560*1 [Oak]; B 700x300*1 [Ash]"),
        ("Oak shelf\nL;W\n720;560", "720x560*1"),
        ("Name;L;W\nOak cabinet 600 mm\nA;720;560\nGlass door cabinet\nB;700;300", "A 720x560*1; B 700x300*1"),
    ]);
    assert_warned(&[
        (
            "L;W\nRovere\n720;560\nU999 ST2\n700;300",
            "720x560*1 [Rovere]; 700x300*1 [U999 ST2]",
            "line 4: it is taken as the material",
        ),
        ("L;W\nKoivu\n720;560\nTammi\n700;300", "720x560*1; 700x300*1", "lines 2, 4: it is not taken as a material"),
    ]);
    let choices = Choices { skipped_lines: vec![4..=4], ..Choices::default() };
    assert_eq!(read_with("L;W\nOak\n720;560\nAsh\n700;300", &choices).unwrap(), "720x560*1; 700x300*1");
}

#[test]
fn pieces_take_the_stocks_name_for_the_same_material() {
    for (listed, stocked, matched) in [
        ("18mm White 18", &["18mm White", "16mm White"][..], "18mm White"),
        ("18mm White 18", &["18mm White", "18mm White 18"], "18mm White 18"),
        ("18mm White 18", &[""], "18mm White 18"),
        ("18mm White", &["18mm White 18"], "18mm White 18"),
        ("Birke 6.5", &["6,5 mm Birke"], "6,5 mm Birke"),
        ("3/4\" Maple 3/4", &["3/4\" maple"], "3/4\" maple"),
        ("18mm White 16", &["18mm White"], "18mm White 16"),
        ("White 18", &["White"], "White 18"),
        ("White 18", &["18mm White", "White 18 mm"], "White 18"),
    ] {
        let stock = stocked.iter().map(|&material| Stock { material: material.into(), ..stock(2440, 1220) }).collect();
        let mut job = Job::new(Goal::Sheets, stock, vec![Piece { material: listed.into(), ..piece(720, 560, 1) }]);
        offer_stock_in_every_material(&mut job);
        assert_eq!(job.pieces[0].material, matched, "{listed} on {stocked:?}");
    }
}

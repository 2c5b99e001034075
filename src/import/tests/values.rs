//! What the cells mean.

use super::*;
use crate::model::DecimalMark;

#[test]
fn a_decimal_mark_is_decided_for_a_column_as_a_whole() {
    assert_read(&[
        ("L;W\n1.200;600\n563,5;400", "1200x600*1; 563.5x400*1"),
        ("L;W\n1,200;600\n563.5;400", "1200x600*1; 563.5x400*1"),
        ("L;W\n1.200;400,5", "1200x400.5*1"),
        ("L;W;Qty\n720,000;560,000;2,000", "720x560*2"),
        ("L,W,Qty\n\"1,200\",600,\"1,000\"", "1200x600*1000"),
        ("L (in)\tW (in)\n23.625\t1.125", "600.075x28.575*1"),
        ("L (m);W (m)\n1,200;2,400", "1200x2400*1"),
        ("L,W\n23.625,12\n30,14", "23.625x12*1; 30x14*1"),
    ]);
    assert_refused(
        Some(Question::DecimalMark),
        &[
            ("L;W\n1.200;600", "line 2, length (column \"L\"): \"1.200\" is ambiguous"),
            ("L\tW\n1,200\t2,400", "\"1,200\""),
            ("L;W\n1,200;600\n563,5;400\n563.5;400", "\"1,200\""),
            ("L;W;Qty\n700;600;1.000", "\"1.000\""),
        ],
    );
    let chosen = |mark| read_with("L;W\n1.200;600", &Choices { decimal_mark: Some(mark), ..Choices::default() });
    assert_eq!(chosen(DecimalMark::Comma).unwrap(), "1200x600*1");
    assert_eq!(chosen(DecimalMark::Point).unwrap(), "1.2x600*1");
}

#[test]
fn the_unit_is_taken_from_wherever_the_list_names_it() {
    let named = [
        ("Length (cm),Width\n70,30", "700x300*1"),
        ("Length (m),Width (mm)\n0.7,300", "700x300*1"),
        ("length_cm,width_cm\n70,300 mm", "700x300*1"),
        ("Length (ft),Width (\")\n2,10", "609.6x254*1"),
        ("Length,Width\ncm,cm\n70,30", "700x300*1"),
        ("Length,Width,Unit\n70,30,cm\n10,20,in", "700x300*1; 254x508*1"),
        ("All dimensions in inches\nLength,Width\n10,20", "254x508*1"),
        ("Einheit:;cm\nLänge;Breite\n70;30", "700x300*1"),
        ("Length,Width\n70,30\nAll sizes in cm", "700x300*1"),
        ("Largo (mts);Ancho (mts)\n0,7;0,3", "700x300*1"),
        ("Part,Size (cm),\n,Length,Width\nSide,70,30", "Side 700x300*1"),
    ];
    assert_read(&named);
    for (list, rows) in named {
        assert_eq!(read_with(list, &Choices { unit: Some(Unit::Metre), ..Choices::default() }).as_deref(), Ok(rows));
    }
    assert_read(&[
        ("Length,Width\n20\",10\n30,1' 3\"", "508x254*1; 762x381*1"),
        ("Length,Width\n20 1/2,10", "520.7x254*1"),
        ("Length,Width\n1.2 m,600\n800,40 cm", "1200x600*1; 800x400*1"),
        ("Shelves for the 60 cm unit\nLength,Width\n700,300", "700x300*1"),
        ("Sizes from M. Martin\nLength,Width\n700,300\nTotal size (m)", "700x300*1"),
        ("Base unit built in\nLength,Width\n700,300", "700x300*1"),
        ("Length,Width,Area (m2),Unit\n700,300,0.21,m2", "700x300*1"),
    ]);
    assert_refused(Some(Question::Unit), &[("Length,Width\n20\",100", "\"100\" has no unit")]);
    assert_refused(None, &[("Length (1/10 mm),Width (1/10 mm)\n7000,3000", "unit"), ("L [dm],W [dm]\n7,3", "unit")]);
    assert_eq!(
        read_with("L,W\n70,30", &Choices { unit: Some(Unit::Centimetre), ..Choices::default() }).unwrap(),
        "700x300*1"
    );
}

#[test]
fn grain_and_rotation_columns_say_which_pieces_may_turn() {
    let (free, fixed, swapped) = ("700x300*1", "700x300*1 fixed", "300x700*1 fixed");
    for (heading, cell, rows) in [
        ("Rotate", "NEIN", fixed),
        ("Allow rotation (yes/no)", "yes", free),
        ("Drehbar", "x", free),
        ("No rotation", "x", fixed),
        ("Rotation locked", "false", free),
        ("Can Rotate (0=No / 1=Yes / 2=Same As Material)", "0", fixed),
        ("Can Rotate (0=No / 1=Yes / 2=Same As Material)", "SameAsMaterial", free),
        ("Rotation not allowed", "yes", fixed),
        ("Drehen verboten", "ja", fixed),
        ("Blokada obrotu", "tak", fixed),
        ("Rotation", "90°", free),
        ("Grain", "yes", fixed),
        ("Grain", "", free),
        ("Grain locked", "1", fixed),
        ("Ignore grain", "yes", free),
        ("Grain direction", "Length", fixed),
        ("Grain direction", "v", fixed),
        ("Maserung", "quer", swapped),
        ("Sens du fil", "non", free),
        ("ORIENTED", "1", fixed),
        ("Grain", "Along the long side", fixed),
        ("Grain", "runs along width (front)", swapped),
        ("Grain", "cross grain", swapped),
        ("Grain", "any direction", free),
        ("Grain", "no (painted)", free),
        ("Maserung", "entlang der Länge", fixed),
        ("Fil", "dans le sens de la largeur", swapped),
        ("Veta", "a lo largo", fixed),
        ("Usłojenie", "wzdłuż długości", fixed),
    ] {
        assert_read(&[(&format!("Length;Width;{heading}\n700;300;{cell}"), rows)]);
    }
    assert_read(&[
        ("Width,Height,Grain\n300,700,vertical\n300,700,horizontal", "700x300*1 fixed; 300x700*1 fixed"),
        ("Länge (in Faserrichtung);Breite\n700;300", fixed),
        ("Largo;Ancho (veta)\n700;300", swapped),
        ("Longueur (travers fil);Largeur\n700;300", swapped),
        ("Part;Across grain;With grain\n;300;700", fixed),
        ("Length (grain),Width,Rotate\n700,300,yes\n700,300,", "700x300*1; 700x300*1 fixed"),
        ("L,W,Rotate\n700,300,x\n700,300,", "700x300*1; 700x300*1 fixed"),
    ]);
}

#[test]
fn quantities_come_in_many_spellings() {
    assert_read(&[(
        "L;W;Qty\n9;8;2x\n9;8;x3\n9;8;4 pcs\n9;8;5 Stk.\n9;8;6,00\n9;8;any\n9;8;",
        "9x8*2; 9x8*3; 9x8*4; 9x8*5; 9x8*6; 9x8; 9x8*1",
    )]);
}

#[test]
fn a_value_typed_on_its_own_has_the_spellings_of_a_list() {
    assert_eq!(["4 pcs", "4,00", "1 000"].map(typed_count), [Ok(4), Ok(4), Ok(1_000)]);
    assert_eq!(
        ["$35.50", "35,50 EUR", "1.250", "1.234,5"].map(typed_amount),
        [Ok(35.5), Ok(35.5), Ok(1.25), Ok(1234.5)]
    );
    assert!(typed_count("1,000").is_err() && typed_count("2.5").is_err());
    assert!(typed_amount("1,250").is_err() && typed_amount("nan").is_err());
}

#[test]
fn a_cell_that_cannot_be_read_is_named_with_its_likely_cause() {
    for (row, phrase) in [
        ("Side;720;39O;2;", "line 2, width: \"39O\" is not a length; a letter stands in place of a digit"),
        ("Side;720;04. Mrz;2;", "date"),
        ("Side;720;3/4/2024;2;", "date"),
        ("Side;#REF!;560;2;", "formula"),
        ("Side;720;;2;", "width: the cell is empty"),
        ("Side;tbd;tbd;2;", "length: \"tbd\""),
        ("Side;0;560;2;", "must be more than zero"),
        ("Side;-720;560;2;", "must be more than zero"),
        ("Side;1000001;560;2;", "limit of 1 km"),
        ("Side;0,0001;560;2;", "limit of 0.001 mm"),
        ("Side;720;560;2,5;", "quantity: \"2,5\" is not a whole number"),
        ("Side;720;560;-2;", "quantity"),
        ("Side;720;560;2 pairs;", "quantity"),
        ("Side;720;560;99999999999;", "limit"),
        ("Side;720;560;2000001;", "limit of 2000000"),
        ("Side;720;560;2;can't rotate", "rotate"),
        ("Side;720;560;2;not along length", "rotate"),
        ("Side;720;560;2;maybe", "rotate: \"maybe\""),
    ] {
        assert_refused(None, &[(&format!("name;length;width;quantity;rotate\n{row}\n"), phrase)]);
    }
    assert_refused(None, &[("L (in),W (in)\n24,45355", "date")]);
}

#[test]
fn what_can_be_read_but_is_hardly_meant_gets_a_warning() {
    for (list, phrase) in [
        ("L;W\n0,72;0,56", "names no unit"),
        ("L;W\n720;560\n0,8;560\n700;300", "line 3: a size is far from all the others"),
        ("L;W;Qty\n720;560;", "line 2: the quantity is empty"),
        ("L;W;Material\n720;560;Oak\n720;560;", "line 3: the material is empty"),
        ("L;W;Material\n720;560;Chêne\n720;560;Chene.\n720;560;chene.", "look alike"),
        ("Name;L;W\nSide;720;560\nStock\nOak;2440;1220", "line 3: it speaks of stock"),
        ("L;W\n700;500\n300;100\n200;100\n1200;700", "line 5: its sizes are the sums"),
        ("L;W;Qty;Sets\n720;560;2;3", "multiplies no quantity"),
        ("L;W;Rotate\n720;560;yes\n720;560;", "line 3: it does not say yes"),
        ("L;W;Unit\n720;560;m", "check the unit"),
        ("Length;Width;Thickness\n18;560;72", "thickness"),
        ("Name;L;W\nSide;720;560\nBoard;2440;1220", "line 3: its name speaks of stock"),
        ("Name;L;W;Qty\nBase unit;;;2\nSide;720;560;2", "multiplies no other row"),
    ] {
        let warnings = reading(list).warnings;
        assert!(warnings.len() == 1 && warnings[0].contains(phrase), "{list:?}: {warnings:?}");
    }
    assert_eq!(reading("Name;L;W;Qty;Material\nSide;720;560;2;Oak").warnings, [""; 0]);
}

#[test]
fn a_program_gets_a_lists_pieces_or_the_place_of_its_fault() {
    let list = PartList::from_text("L;W;Qty;Material\n24;12;;Oak", Unit::Inch).unwrap();
    assert_eq!((list.pieces[0].length.to(Unit::Inch), list.unit, list.warnings.len()), (24.0, Unit::Inch, 1));
    assert_eq!(list.into_job(vec![crate::model::testing::stock(2440, 1220)]).stock[0].material, "Oak");
    let error = PartList::from_text("L;W;Qty\n720;560;1\n720;560;2,5", Unit::Millimetre).unwrap_err();
    assert_eq!((error.line(), error.field()), (Some(3), Some("quantity")));
    assert!(PartList::read("absent.csv", Unit::Millimetre).unwrap_err().to_string().starts_with("absent.csv: "));
}

//! Which column is which.

use super::*;

#[test]
fn headings_are_known_in_seven_languages_in_any_case_and_order() {
    let headers = [
        "Name;Length;Width;Qty",
        "PART NAME;LEN.;WID.;NO. OFF",
        "part_name;PartLength;part-width;Number of pieces",
        "Item;L;W;Q",
        "Label;Length (mm);Width [mm];Total quantity",
        "Description;Overall length;Overall width;Qty required",
        "Bezeichnung;Länge;Breite;Stückzahl",
        "Bauteil;FERTIGLAENGE;Fertigbreite;Stück",
        "Teil;L;B;Anz.",
        "Désignation;Longueur;Largeur;Nombre",
        "Pièce;L;l;Qté",
        "Nombre;Largo;Ancho;Piezas",
        "Peça;Comprimento;Largura;Qtd.",
        "Nome;C;L;Q",
        "Descrizione;Lunghezza;Larghezza;Q.tà",
        "Nazwa elementu;Długość;Szerokość;Ilość",
        "De\u{301}signation;Longueur en mm;Largeur en mm;Quantite\u{301}",
        "Name;Size X;Size Y;Count",
        "Name;A;B;Qty",
    ];
    for header in headers {
        assert_read(&[(&format!("{header}\nSide;720;560;4"), "Side 720x560*4")]);
    }
    for header in &headers[..8] {
        let reversed: Vec<_> = header.rsplit(';').collect();
        assert_read(&[(&format!("{}\n4;560;720;Side", reversed.join(";")), "Side 720x560*4")]);
    }
}

#[test]
fn the_sides_and_the_thickness_are_told_apart() {
    assert_read(&[
        ("Width,Height\n300,700", "300x700*1"),
        ("Height,Width\n700,300", "700x300*1"),
        ("Height,Length\n300,700", "700x300*1"),
        ("Width,Depth,Thickness\n700,300,18", "700x300*1 [18]"),
        ("Width,Height,Depth\n700,300,18", "700x300*1 [18]"),
        ("Height,Width,Length,Material\n18,300,700,Oak", "700x300*1 [Oak 18]"),
        ("T,W,L\n18,300,700", "700x300*1 [18]"),
        ("x,y,length,width\n10,20,700,300", "700x300*1"),
        ("Size (W x L),Qty\n300 x 700,2", "700x300*2"),
        ("Dimensions,Material\n700x300x18,Oak\n18 x 600 x 200,Oak 18", "700x300*1 [Oak 18]; 600x200*1 [Oak 18]"),
        ("L (cm);W (cm);Thickness\n70;30;18", "700x300*1 [18]"),
        ("L (cm);W (cm);Thickness (cm)\n70;30;1,8", "700x300*1 [18]"),
    ]);
}

#[test]
fn the_size_that_leaves_the_saw_is_preferred() {
    assert_read(&[
        ("Length;Width;Cut length;Cut width;Edge length 1\n700;300;710;310;22", "710x310*1"),
        ("Finished length;Finished width;Length;Width\n700;300;710;310", "710x310*1"),
        ("Länge;Breite;Länge - roh;Breite - roh\n700;300;710;310", "710x310*1"),
        ("Comprimento - Bruto;Largura - Bruta;Comprimento;Largura;Largura da Borda 1\n710;310;700;300;22", "710x310*1"),
        (";Fertigmaß;;Zuschnitt (cm);\nTeil;Länge;Breite;Länge;Breite\nTür;700;300;71;31", "Tür 710x310*1"),
        ("Sheet length,Sheet width,Part length,Part width\n2440,1220,700,300", "700x300*1"),
    ]);
}

#[test]
fn without_a_header_the_order_is_name_length_width_quantity() {
    assert_read(&[
        ("720,560", "720x560*1"),
        ("720;560;4;Side", "Side 720x560*4"),
        ("Kitchen\nSide\t720\t560\t4\tOak", "Side 720x560*4 [Oak]"),
        ("1,Side,720,560,4\n2,Top,800,560,1", "Side 720x560*4; Top 800x560*1"),
        ("Side;563,5;540,25;4", "Side 563.5x540.25*4"),
        ("1200 x 800\n650x420", "1200x800*1; 650x420*1"),
        ("Side 720 560 4\nTop 800 560 1", "Side 720x560*4; Top 800x560*1"),
        ("Left side    720   560   4\nTop          800   560   1", "Left side 720x560*4; Top 800x560*1"),
    ]);
}

#[test]
fn columns_that_could_be_read_two_ways_are_asked_about() {
    assert_refused(
        Some(Question::Columns),
        &[
            ("Osa,Leveys,Pituus,Määrä\nOvi,300,700,2", "no column gives the length"),
            ("Name,Length,Width,Darab\nSide,700,300,4", "\"Darab\": this may be the quantity"),
            ("Length,Width,Length,Width\n700,300,710,310", "either could be the length"),
            ("L,W,Qty,Total qty\n700,300,2,6", "either could be the quantity"),
            ("Width,Height,Depth\n18,700,300", "which is the thickness"),
            ("Length,Leveys,Height,Qty\n700,300,18,2", "which is a side"),
            ("Side,720,39O,2", "text amid the numbers"),
            ("4,720,560\n2,800,300", "which is the quantity"),
            ("Side,720,560,18,4", "what these numbers are"),
            ("Back,720,560,18", "the quantity or the thickness"),
            ("Länge;Breite;Höhe\n18;560;720", "thickness in each row"),
            ("Largo;Ancho;Alto\n700;300;18\n500;6;700", "thickness in each row"),
            ("Side,720,560,4,no", "yes and no"),
            ("name,length,qty\nRail,700,2", "no column gives the width"),
        ],
    );
}

#[test]
fn chosen_roles_replace_the_guess_and_settle_its_questions() {
    let typed = |name: &str, role| (ColumnName::Typed(name.to_owned()), role);
    let list = "Osa,Leveys,Pituus,Määrä,Väri,Material\nOvi,300,700,2,Red,MDF";
    let roles = vec![typed("pituus", Role::LENGTH), typed("B", Role::WIDTH)];
    let mut choices = Choices { roles, ..Choices::default() };
    assert!(read_with(list, &choices).unwrap_err().to_string().contains("\"Määrä\": this may be the quantity"));
    choices.roles.push(typed("4", Role::QUANTITY));
    assert_eq!(read_with(list, &choices).unwrap(), "700x300*2 [MDF]");
    choices.roles.extend([typed("Väri", Role::MATERIAL), typed("Material", Role::MATERIAL)]);
    assert_eq!(read_with(list, &choices).unwrap(), "700x300*2 [Red MDF]");
    choices.roles.push(typed("Nimi", Role::NAME));
    assert_eq!(read_with(list, &choices).unwrap_err().to_string(), "there is no column \"Nimi\"");
}

#[test]
fn stock_tables_have_costs_and_may_hold_rolls() {
    let choices = of_stock();
    for (list, rows) in [
        (
            "Sheet;Length;Width;Stock;Price\nFull;2440;1220;5;35,50 €\nAny;2800;2070;;40,-",
            "Full 2440x1220*5 at 35.5; Any 2800x2070 at 40",
        ),
        ("ID,WIDTH,HEIGHT,COST,COPIES\n0,15,10,150,3", "15x10*3 at 150"),
        ("Length,Width\n# 8ft x 4ft\n# 2438.4,1219.2\n1219.2, 609.6 ", "1219.2x609.6"),
        ("Material,Width\nFelt,1500", "0x1500 [Felt]"),
    ] {
        assert_eq!(read_with(list, &choices).as_deref(), Ok(rows));
    }
}

#[test]
fn a_size_may_stand_in_several_columns() {
    assert_read(&[
        ("Teil;Länge;Querschnitt\nZarge;900;18 x 96", "Zarge 900x96*1 [18]"),
        ("Length,T x W,Qty\n900,18x96,2", "900x96*2 [18]"),
        ("Size,Length\n900 x 96,900", "900x96*1"),
        ("Pieza;Medidas (cm);;;Cantidad\nA;72;x;56;2", "A 720x560*2"),
        ("Pièce;Dimensions;;;;;Qté\nA;720;×;560;×;19;2", "A 720x560*2 [19]"),
        ("Name,Size (W x L),,Qty\nA,560,720,2", "A 720x560*2"),
        ("Side\t720\tx\t560\t2", "Side 720x560*2"),
    ]);
    assert_refused(None, &[("L;W;Thickness\n18;560;720", "line 2, thickness")]);
}

#[test]
fn numbers_that_repeat_are_quantities_under_any_word_for_number() {
    assert_warned(&[
        ("part_no,L,W\n2,700,300\n1,600,300\n2,500,300", "700x300*2; 600x300*1; 500x300*2", "taken as the quantity"),
        ("Pos;Teil Nr;L;B\n1;4;700;300\n2;2;600;300", "700x300*4; 600x300*2", "taken as the quantity"),
    ]);
}

#[test]
fn a_column_that_is_left_out_but_may_matter_is_named() {
    for (cells, phrase) in [
        (["Koivu", "Tammi", "Koivu"], "if it names materials"),
        (["yes", "no", "no"], "says yes or no"),
        (["x", "", "x"], "says yes or no"),
        (["0", "1", "1"], "says yes or no"),
        (["2", "1", "2"], "may hold quantities"),
        (["18", "18", "18"], "looks like a thickness"),
        (["710", "610", "510"], "other sizes"),
    ] {
        let [first, second, third] = cells;
        let list = format!("L;W;Qty;Muu\n700;300;1;{first}\n600;300;1;{second}\n500;300;1;{third}");
        let warnings = reading(&list).warnings;
        assert!(matches!(&warnings[..], [only] if only.contains("\"Muu\"") && only.contains(phrase)), "{warnings:?}");
    }
    assert_eq!(reading("Rivi;L;W;Qty;Ala\n1;700;300;1;0,21\n2;600;300;1;0,18\n3;500;300;1;0,15").warnings, [""; 0]);
}

#[test]
fn the_suggested_roles_fit_the_list() {
    for (list, kind, rows) in [
        ("Back\t720\t560\t18\t1", Kind::Pieces, "Back 720x560*1 [18]"),
        ("Back,720,560,2,18,Oak", Kind::Pieces, "Back 720x560*2 [Oak 18]"),
        ("4,720,560\n2,800,300", Kind::Pieces, "720x560*4; 800x300*2"),
        ("Oak\t2440\t1220\t5\t62", Kind::Stock, "Oak 2440x1220*5 at 62"),
        ("Osa,Pituus,Leveys,Määrä\nOvi,700,300,2", Kind::Pieces, "Ovi 700x300*2"),
        ("Name,Length,Width,Darab\nSide,700,300,4", Kind::Pieces, "Side 700x300*4"),
        ("L,W,H\n700,300,18\n500,6,700", Kind::Pieces, "700x300*1 [18]; 500x700*1 [6]"),
    ] {
        let mut choices = Choices { kind, ..Choices::default() };
        let asked = reading_with(list, &choices);
        assert_eq!(asked.error.and_then(|error| error.question), Some(Question::Columns), "{list}");
        let suggested = |(index, column): (usize, &Column)| Some((ColumnName::Index(index), column.suggested?));
        choices.roles = asked.columns.iter().enumerate().filter_map(suggested).collect();
        assert_eq!(read_with(list, &choices).as_deref(), Ok(rows), "{list}");
    }
}

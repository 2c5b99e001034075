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
            ("Side,720,560,4,no", "yes and no"),
            ("name,length,qty\nRail,700,2", "no column gives the width"),
        ],
    );
}

#[test]
fn chosen_roles_replace_the_guess_and_settle_its_questions() {
    let typed = |name: &str, role| (ColumnName::Typed(name.to_owned()), role);
    let list = "Osa,Leveys,Pituus,Määrä,Väri,Material\nOvi,300,700,2,Red,MDF";
    let roles = vec![typed("pituus", Role::Length), typed("B", Role::Width)];
    let mut choices = Choices { roles, ..Choices::default() };
    assert!(read_with(list, &choices).unwrap_err().to_string().contains("\"Määrä\": this may be the quantity"));
    choices.roles.push(typed("4", Role::Quantity));
    assert_eq!(read_with(list, &choices).unwrap(), "700x300*2 [MDF]");
    choices.roles.extend([typed("Väri", Role::Material), typed("Material", Role::Material)]);
    assert_eq!(read_with(list, &choices).unwrap(), "700x300*2 [Red MDF]");
    choices.roles.push(typed("Nimi", Role::Name));
    assert_eq!(read_with(list, &choices).unwrap_err().to_string(), "there is no column \"Nimi\"");
}

#[test]
fn stock_tables_have_costs_and_may_hold_rolls() {
    let choices = Choices { kind: Kind::Stock, ..Choices::default() };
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

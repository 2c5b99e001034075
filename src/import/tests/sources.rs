//! Lists with the headings and the words that other programs write.

use super::*;
use crate::model::Stock;

#[test]
fn opencutlist_gives_the_raw_sizes_of_sheet_goods_in_every_language() {
    for (raw, finished, others, sheet_goods, timber) in [
        ("Length - raw;Width - raw", "Length;Width", "Quantity;Material type", "Sheet Goods", "Solid Wood"),
        ("Länge - roh;Breite - roh", "Länge;Breite", "Anzahl;Materialtyp", "Platte", "Stange"),
        (
            "Longueur débit;Largeur débit",
            "Longueur capable;Largeur capable",
            "Quantité;Type de matière",
            "Panneau",
            "Barre",
        ),
        ("Longitud - cruda;Ancho - crudo", "Longitud;Anchura", "Cantidad;Tipo de material", "Tablero", "Listón"),
        (
            "Comprimento - Bruto;Largura - Bruta",
            "Comprimento;Largura",
            "Quantidade;Tipo de Material",
            "Chapa",
            "Sarrafo",
        ),
        (
            "Lunghezza - grezzo;Larghezza - grezzo",
            "Lunghezza;Larghezza",
            "Quantità;Tipo di materiale",
            "Pannello",
            "Tavole",
        ),
        ("Hrubá délka;Hrubá šířka", "Délka;Šířka", "Počet;Druh materiálu", "Deska", "Kování"),
        ("Ruwe lengte;Ruwe breedte", "Lengte;Breedte", "Aantal;Materiaalsoort", "Plaat", "Beslag"),
        ("Długość - wstępna;Szerokość - wstępna", "Długość;Szerokość", "Ilość;Typ materiału", "Płyty", "Drewno lite"),
    ] {
        let rows = format!("730 mm;~ 570 mm;720 mm;560 mm;2;{sheet_goods}\n700 mm;40 mm;700 mm;40 mm;4;{timber}");
        assert_read(&[(&format!("{raw};{finished};{others}\n{rows}"), "730x570*2")]);
    }
}

#[test]
fn maxcut_lists_are_read_with_their_groups_and_their_words_for_turning() {
    let list = "Sep=;\nTipo;Nome;Lunghezza;Larghezza;Quantità;Può ruotare (0 = N. / 1 = Sì);Includi spessore bordatura\n\
        Input Group;Base;0 mm;0 mm;3;;\nInput Panel;A;1001 mm;500 mm;4;IfNoGrain;False\n\
        Input Panel;B;700 mm;385,5 mm;1;NoRotation;False\n";
    assert_read(&[(list, "A 1001x500*4; B 700x385.5*1 fixed")]);
    assert_eq!(reading(list).skips(), ["skipped line 3: not sheet goods"]);
    assert!(reading(list).warnings[0].starts_with("line 3: it has a quantity"));
}

#[test]
fn cad_lists_in_inches_are_read() {
    assert_read(&[
        ("Part,Thick,Length,Width,Copies\nSide,3/4,30,20,2", "Side 762x508*2 [3/4]"),
        (
            "Item,Part Number,Qty,Flat Length,Flat Width,Gauge\n1,P-1,2,12.500 in,4.250 in,16 GA",
            "P-1 317.5x107.95*2 [16 GA]",
        ),
        ("Part no.,Length (in),Width (in)\n7,10,20\n3,20,30", "254x508*1; 508x762*1"),
        ("Name,Length,Width\nCleat,\"=\"\"3/4\"\"\",'10 1/2", "Cleat 19.05x266.7*1"),
    ]);
    assert_refused(None, &[("Length,Width\n24,46085\n30 1/2,12", "date")]);
}

#[test]
fn packingsolver_items_and_bins_are_read() {
    assert_read(&[
        ("ID,WIDTH,HEIGHT,COPIES,ORIENTED,STACK_ID\n0,234,1827,2,1,0", "234x1827*2 fixed"),
        ("ITEM_ID;LENGTH_ITEM;WIDTH_ITEM;STACK;SEQUENCE\n0;1578;758;2;3", "1578x758*1"),
    ]);
    let bins = "ID,WIDTH,HEIGHT,COST,COPIES,LEFT_TRIM,TOP_TRIM,LEFT_TRIM_TYPE\n0,6000,3210,-1,-1,10,20,H";
    let choices = of_stock();
    let reading = reading_with(bins, &choices);
    let [length, width, trim] = [6000, 3210, 20].map(Length::from_millimetres);
    let mut sheet = Stock { trim, ..Stock::sheet(length, width) };
    sheet.trims.left = Some(Length::from_millimetres(10));
    assert_eq!((reading.rows, reading.warnings), (Rows::Stock(vec![sheet]), Vec::new()));
    let reading = reading_with("L,W,Trim A,Trim B\n6000,3210,10,20", &choices);
    assert_eq!(reading.warnings, ["line 2: the trims differ, and the largest is taken for every edge"]);
}

#[test]
fn the_lists_of_joiners_and_glaziers_are_read() {
    assert_read(&[
        ("Nazwa;Długość;Szerokość;Ilość;L;P;G;D\nBok;720;560;2;1;0;1;2", "Bok 720x560*2"),
        ("Name;Length;Width;Qty;1;2;3;4\nSide;720;560;2;x;;;x", "Side 720x560*2"),
        ("Name,Length along grain,Width across grain,Pocket depth,Qty\nSide,720,560,8,2", "Side 720x560*2 fixed"),
        ("Teil;Fertigmaß;Zuschnittmaß;Anzahl\nSeite;720 x 560;730 x 570;2", "Seite 730x570*2"),
        ("Rif;Base;Altezza;N. pezzi;Tipo vetro\nF1;800;1200;2;Float 4", "F1 800x1200*2 [Float 4]"),
        ("Window,Width,Height,Glass type\nW1,800,1200,4mm clear", "W1 800x1200*1 [4mm clear]"),
        ("Side 720x560 x4\nTop 800x560 x1", "Side 720x560*4; Top 800x560*1"),
        ("Name,L,W,Qty\nSide,720,560,2\n,0,0,0.00\nSheets needed:,3,,", "Side 720x560*2"),
    ]);
    assert_refused(
        Some(Question::Columns),
        &[
            ("Name,Length,Width,Total\nSide,720,560,2", "may be the quantity"),
            ("Name,Length,Width,Qty per cabinet\nSide,720,560,2", "may be the quantity"),
            ("Qty,Description\n2,Side 720 x 560", "no column gives"),
        ],
    );
    assert_refused(None, &[("L,W,Material\n700,300,ditto", "line 2, material")]);
}

#[test]
fn a_language_that_is_half_known_gets_a_question() {
    assert_refused(
        Some(Question::Columns),
        &[
            ("Rå längd;Rå bredd;Längd;Bredd\n730;570;720;560", "may be the ones to cut"),
            (
                "Raw length;Raw width;Material type;Material\n730;570;Skiva;Ek\n60;40;Gångjärn;Stål",
                "which of these kinds",
            ),
        ],
    );
}

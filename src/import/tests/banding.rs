//! Banding, groups and notes, as cabinet programs and people write them.

use super::*;
use crate::model::{Band, Edge, Goal, Job, Sizes};

fn job_with(list: &str, choices: &Choices) -> Job {
    let reading = reading_with(list, choices);
    let (Rows::Pieces(pieces), None) = (reading.rows, &reading.error) else { panic!("{list}: {:?}", reading.error) };
    Job { bands: reading.banding.bands, ..Job::new(Goal::Sheets, Vec::new(), pieces) }
}

/// Each piece's cut size, and the bands on its two length and its two width edges.
fn banding_with(list: &str, choices: &Choices) -> String {
    let job = job_with(list, choices);
    let pieces = job.pieces.iter().map(|piece| {
        let ((length, width), edges) = (job.cut_size(piece), Edge::ALL.map(|edge| piece.edges[edge].as_str()));
        format!("{}x{} {}", length.to(Unit::Millimetre), width.to(Unit::Millimetre), edges.join("|"))
    });
    pieces.collect::<Vec<_>>().join("; ")
}

#[track_caller]
fn assert_banding(cases: &[(&str, &str)]) {
    let found = cases.iter().map(|(list, wanted)| (list, banding_with(list, &Choices::default()), wanted));
    let wrong = found.filter(|(_, found, wanted)| found != *wanted);
    assert_eq!(
        wrong.inspect(|(list, found, wanted)| println!("{list:?}\n  gives {found}\n  not   {wanted}")).count(),
        0
    );
}

#[test]
fn opencutlists_bands_come_off_finished_sizes_once_in_every_language() {
    for (sides, edges) in [
        ("Length;Width", "Edge Length 1;Edge Length 2;Edge Width 1;Edge Width 2"),
        ("Longueur;Largeur", "Chant Longueur 1;Chant Longueur 2;Chant Largeur 1;Chant Largeur 2"),
        ("Länge;Breite", "Kantenband Länge 1;Kantenband Länge 2;Kantenband Breite 1;Kantenband Breite 2"),
        ("Longitud;Anchura", "Longitud del borde 1;Longitud del borde 2;Ancho del borde 1;Ancho de borde 2"),
        ("Comprimento;Largura", "Comprimento da Borda 1;Comprimento da Borda 2;Largura da Borda 1;Largura da Borda 2"),
        ("Lunghezza;Larghezza", "Lunghezza bordo 1;Lunghezza bordo 2;Larghezza bordo 1;Larghezza bordo 2"),
        ("Długość;Szerokość", "Długość krawędzi 1;Długość krawędzi 2;Szerokość krawędzi 1;Szerokość krawędzi 2"),
    ] {
        let bands = "Ash (2 mm x 22 mm);;Ash (2 mm x 22 mm);Ash (0,5 mm x 22 mm)";
        assert_banding(&[
            (&format!("{sides};{edges}\n700;400;{bands}"), "697.5x398 Ash||Ash|Ash 0.5 mm"),
            (&format!("Raw length;Raw width;{sides};{edges}\n707;408;700;400;{bands}"), "707x408 Ash||Ash|Ash 0.5 mm"),
        ]);
    }
}

#[test]
fn the_other_programs_give_their_edges_and_nothing_is_deducted_unasked() {
    assert_banding(&[
        // MaxCut and CabMaster.
        (
            "Length,Width,Edging Length 1,Edging Width 2,Include Edging Thickness,Holes Width 1,Edging Length 2 Tag\n700,400,PVC 2mm,PVC 2mm,True,2,a",
            "700x400 PVC 2mm|||PVC 2mm",
        ),
        ("Length,Width,Edgelength1,Edgelength2,EdgeWidth1,EdgeWidth2\n700,400,,White,Oak,", "700x400 |White|Oak|"),
        // KD Max, whose left and right run along the height.
        ("Wysokość;Szerokość;Lewa;Prawa;Góra;Dół\n700;400;1;;1;1", "700x400 Band||Band|Band"),
        ("Szerokość;Wysokość;Lewa;Prawa;Góra;Dół\n400;700;1;;1;1", "400x700 Band|Band|Band|"),
        // CutList Plus.
        ("Length,Width,Banding\n700,400,2W-1L\n700,400,None", "700x400 Band||Band|Band; 700x400 |||"),
        // CutList Optimizer and Smart2DCutting.
        ("Length,Width,Top band,Left band,Bottom band,Right band\n700,400,Oak,0,0,2", "700x400 |Oak||2 mm"),
        // Cortecloud.
        (
            "Comprimento;Largura;Fita C1;Fita C2;Fita L1;Fita L2\n700;400;Branco 0.4;;;Branco 0.4",
            "700x400 Branco 0.4|||Branco 0.4",
        ),
        // Promob.
        (
            "ALTURA;LARGURA;BORDA INF;BORDA SUP;BORDA DIR;BORDA ESQ;COR FITA DE BORDA\n700;400;X;;X;X;Preto",
            "700x400 Preto|Preto|Preto|",
        ),
        (
            "LARGO;ANCHO;CANTO SUPERIOR;CANTO INFERIOR;CANTO DERECHO;CANTO IZQUIERDO\n700;400;X;X;X;",
            "700x400 Band|Band||Band",
        ),
        // PRO100.
        ("Bok;700;-;400;=;18;2;Dąb\nTył;700;;400;;3;1;HDF", "700x400 Band||Band|Band; 700x400 |||"),
    ]);
    assert_read(&[("Bok;700;-;400;;18;2;Dąb", "Bok 700x400*2 [Dąb 18]")]);
    // Polyboard's columns are the user's choice, so they are only suggested.
    let asked = reading("Side;700;400;2;1;0;0;1\nTop;600;400;1;1;1;0;0");
    let roles = Vec::from_iter(asked.columns.iter().map(|column| column.suggested.unwrap().name())).join(",");
    assert_eq!(roles, "name,length,width,quantity,edges.length1,edges.length2,edges.width1,edges.width2");
}

#[test]
fn a_letter_goes_by_the_size_headings() {
    assert_banding(&[
        ("Comprimento;Largura;L1;L2;C1;C2\n700;400;x;x;x;", "700x400 Band||Band|Band"),
        ("Largo;Ancho;L1;L2;A1;A2\n700;400;x;x;x;", "700x400 Band|Band|Band|"),
        ("Largura;Altura;Fita L1;Fita A1;Fita A2\n400;700;;x;x", "400x700 ||Band|Band"),
        ("Comprimento;Largura;Fita\n700;400;1C 2L", "700x400 Band||Band|Band"),
        ("Largo;Ancho;Cantos\n700;400;2L 1A\n400;700;1L1C", "700x400 Band|Band|Band|; 400x700 Band||Band|"),
        ("Longueur;Largeur;Chants\n700;400;1L 2l", "700x400 Band||Band|Band"),
    ]);
}

#[test]
fn people_write_thicknesses_ticks_counts_and_codes() {
    assert_banding(&[
        ("L;B;Kante L1;Kante L2;Kante B1;Kante B2\n700;400;2;0;0,8;1", "698.2x398 2 mm||0.8 mm|1 mm"),
        ("L;B;Kante vorne;Kante hinten;Kante links;Kante rechts;Kantenstärke\n700;400;x;;x;;2", "698x398 2 mm||2 mm|"),
        ("L;B;Längskante;Querkante;Kantenmaterial\n700;400;2;1;Buche", "700x400 Buche|Buche|Buche|"),
        ("Length;Width;Long edges;Short edges\n700;400;2;0\n400;700;1;0", "700x400 Band|Band||; 400x700 ||Band|"),
        ("Nazwa;Długość;Szerokość;Ilość;L;P;G;D\nBok;700;400;2;1;0;1;0", "700x400 |Band|Band|"),
        (";;Edging;;;\nLength;Width;1;2;3;4\n700;400;x;;;yes", "700x400 Band|||Band"),
        ("Finished length;Finished width;Edging\n700;400;2L ABS 2 mm", "700x396 ABS 2 mm|ABS 2 mm||"),
        ("Cut length;Cut width;Edge L1\n700;400;2 mm", "700x400 2 mm|||"),
        ("Length (in);Width (in);Edge L1\n10;10;1/16", "254x252.4125 1/16 in|||"),
        ("L;W;Grain;Edge L1;Edge W1\n700;400;width;2;0.5", "398x699.5 0.5 mm|||2 mm"),
        ("Długość;Szerokość;Oklejanie dł.;Oklejanie szer.\n700;400;1;2", "700x400 Band||Band|Band"),
        ("Lunghezza;Larghezza;Bordo lato lungo 2;Bordo lato corto 1\n700;400;x;x", "700x400 |Band|Band|"),
        ("L;W;Edge length;Left;Right\n700;400;2200;1;1", "700x400 |||"),
    ]);
    for (code, edges) in [
        ("all round", "x|x|x|x"),
        ("4", "x|x|x|x"),
        ("LLW", "x|x|x|"),
        ("L2W1", "x|x|x|"),
        ("1L1S", "x||x|"),
        ("2 long + 1 short", "x|x|x|"),
        ("L1, L2, W2", "x|x||x"),
        ("front", "x|||"),
        ("front, left", "x||x|"),
        ("TBR", "x|x||x"),
        ("1/2", "x||x|x"),
        ("0", "|||"),
    ] {
        assert_banding(&[(
            &format!("Length;Width;Edges\n700;400;{code}"),
            &format!("700x400 {}", edges.replace('x', "Band")),
        )]);
    }
    for unread in ["3L", "see drawing", "x"] {
        let list = format!("Length;Width;Edging\n700;400;{unread}");
        assert_warned(&[(&list, "700x400*1", "kept in the note")]);
        assert_eq!(job_with(&list, &Choices::default()).pieces[0].note, format!("Banding: {unread}"));
    }
}

#[test]
fn a_sentence_says_what_is_deducted_and_the_user_settles_what_is_open() {
    for (list, phrase) in [
        ("L;W;Edge L1\n700;400;Oak (2 x 22)", "come off the finished sizes: 2 mm for each edge with \"Oak\""),
        ("Cut L;Cut W;Edge L1\n700;400;Oak (2 x 22)", "the sizes to cut, so nothing is deducted"),
        ("L;W;Edge L1\n700;400;Oak", "no thickness for \"Oak\""),
        ("L;W;Edge L1\n700;400;Oak 0.4", "does not say whether"),
    ] {
        assert!(reading(list).banding.sentence(Unit::Millimetre).unwrap().contains(phrase), "{list}");
    }
    assert_eq!(reading("L;W\n700;400").banding.sentence(Unit::Millimetre), None);
    let chosen = |sizes| Choices { sizes: Some(sizes), ..Choices::default() };
    assert_eq!(banding_with("L;W;Edge L1\n700;400;Oak 0.4", &chosen(Sizes::Finished)), "700x399.6 Oak 0.4|||");
    assert_eq!(banding_with("L;W;Edge L1\n700;400;Oak (2 x 22)", &chosen(Sizes::Cut)), "700x400 Oak|||");
}

#[test]
fn the_jobs_bands_keep_their_thickness() {
    let known_bands = vec![Band { thickness: Length::from_millimetres(1), ..Band::new("Oak") }];
    let choices = Choices { known_bands, sizes: Some(Sizes::Finished), ..Choices::default() };
    assert_eq!(banding_with("L;W;Edge L1;Edge W1\n700;400;oak;Oak (2 x 22)", &choices), "698x399 Oak||Oak 2 mm|");
}

#[test]
fn groups_and_notes_come_from_columns_or_titles() {
    for (list, wanted) in [
        ("Designation;Path;Description;Tags;L;W\nDoor;Sink;left;oiled;700;400", "Door/Sink/left; oiled"),
        ("Name,L,W,Group,Notes,Note 1,Note2\nDoor,700,400,Sink,a,,b", "Door/Sink/a; b"),
        ("Name,L,W,CabinetName,CabinetID\nA,700,400,Base,1\nB,700,400,Base,2", "A/Base / 1/, B/Base / 2/"),
        ("PEÇA;C;L;AMBIENTE;MÓDULO;OBSERVAÇÕES DA PEÇA\nPorta;700;400;Cozinha;Balcão;furar", "Porta/Balcão/furar"),
        ("C;L;Função;Complemento\n700;400;Porta;com furo", "Porta//com furo"),
        ("Schrank;Bauteil;L;B;Bemerkung\nUS60;Tür;700;400;-", "Tür/US60/"),
        ("Unit,Part,L,W\nB1,A,700,400\nB1,B,700,300", "A/B1/, B/B1/"),
        ("Order,Part,L,W,Unit\nLee,A,700,400,pcs\nRay,B,700,300,pcs", "A/Lee/, B/Ray/"),
        ("Cabinet,L,W\nSink,700,400", "Sink//"),
        ("Model;Nazwa;Wysokość;Szerokość;Ilość;Uwagi\nD60;Szafka;;;1\n1;Bok;700;400;2;frez", "Bok/D60 Szafka/frez"),
        ("Job 12\nName,L,W\nCabinet: Sink\nA,700,400\nWall unit\nB,700,300", "A/Sink/, B/Wall unit/"),
        ("Name,L,W,Qty\nA,700,400,1\nHinge,,,4\nB,700,300,1", "A//, B//"),
    ] {
        let pieces = job_with(list, &Choices::default()).pieces;
        let found = Vec::from_iter(pieces.iter().map(|piece| format!("{}/{}/{}", piece.name, piece.group, piece.note)));
        assert_eq!(found.join(", "), wanted, "{list}");
    }
}

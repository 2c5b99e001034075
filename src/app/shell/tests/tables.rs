mod keeping;
mod orders;

use eframe::egui::OutputCommand;

use super::*;
use crate::model::{Cuts, Length, Prefer, Rectangle, Unit};

fn opened(job: &Job) -> (Home, Window) {
    let home = Home::new();
    let window = home.start_on(job);
    (home, window)
}

fn names(window: &Window) -> Vec<&str> {
    window.job().pieces.iter().map(|piece| piece.name.as_str()).collect()
}

/// What a copy or a cut puts on the clipboard.
fn copied(window: &mut Window, event: Event) -> String {
    window.input_mut().events.push(event);
    window.step();
    let [OutputCommand::CopyText(text)] = &window.output().platform_output.commands.clone()[..] else { panic!() };
    window.settle();
    text.clone()
}

#[test]
fn a_bad_cell_keeps_its_text_and_run_leads_to_it() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 2 width");
    window.write("3OO\n");
    assert_eq!(window.cell("Pieces 2 width"), "3OO");
    window.click("Run");
    assert!(window.state().views.search.is_none() && window.says("Piece 2 \"Side\", width: \"3OO\""));
    window.write("310");
    window.press(Modifiers::NONE, Key::F5);
    wait_until(&mut window, |window| window.state().document.workspace().plan().is_some());
    assert_eq!(window.state().document.workspace().plan().unwrap().job.pieces[1].width, mm(310));
}

#[test]
fn keys_edit_cancel_tick_fill_and_delete() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 1 length");
    assert_eq!(window.state().views.selected_piece, Some(0));
    window.press(Modifiers::NONE, Key::F2);
    window.write("0\n9");
    window.press(Modifiers::NONE, Key::Escape);
    assert_eq!([0, 1].map(|row| window.job().pieces[row].length), [mm(6000), mm(400)]);
    assert_eq!(window.cell("Pieces 1 placed"), "too big");

    window.press(Modifiers::SHIFT, Key::ArrowDown);
    window.press(Modifiers::COMMAND, Key::D);
    assert_eq!(window.job().pieces[2].length, mm(400));
    window.write("\t\t\t ");
    assert!(!window.job().pieces[2].rotate);
    window.press(Modifiers::COMMAND, Key::Delete);
    assert_eq!(names(&window), ["Top", "Side"]);
    for _ in 0..4 {
        window.press(Modifiers::COMMAND, Key::Z);
    }
    assert_eq!((window.job(), window.state().title.as_str()), (&shelves(), "job.ron – platecut"));
}

#[test]
fn headers_sort_both_ways() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces Length");
    assert_eq!(names(&window), ["Side", "Back", "Top"]);
    window.click("Pieces Length");
    assert_eq!(names(&window), ["Top", "Back", "Side"]);
}

#[test]
fn a_copied_block_pastes_back_as_new_rows() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 1 name");
    window.press(Modifiers::COMMAND, Key::A);
    let copied = &copied(&mut window, Event::Copy);
    assert!(copied.starts_with("Top\t600\t300\t1\tyes\nSide\t"));
    window.click("Pieces 4 name");
    window.paste(copied);
    assert_eq!(window.job().pieces, [shelves().pieces, shelves().pieces].concat());
}

#[test]
fn a_blank_in_a_pasted_column_keeps_the_rows_in_line() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 1 quantity");
    window.paste("7\r\n\r\n9\r\n");
    assert_eq!([1, 2, 3].map(|row| window.cell(&format!("Pieces {row} quantity"))), ["7", "1", "9"]);
}

#[test]
fn a_block_that_does_not_line_up_gets_a_preview() {
    for block in ["Qty\tLength\tWidth\n4\t720\t560\n", "720\t560\t4\n", "Length;Width;Qty\n720;560;4\n"] {
        let (_home, mut window) = opened(&shelves());
        window.click("Pieces 4 name");
        window.paste(block);
        assert_eq!(window.job().pieces.len(), 3);
        window.click("Import");
        assert_eq!(window.job().pieces[3..], [piece(720, 560, 4)], "{block}");
    }
}

#[test]
fn a_list_pasted_into_a_new_job_is_pieces_unless_the_stock_table_was_chosen() {
    let rows = "Side\t720\t560\t2\nDoor\t715\t397\t1\n";
    for list in [rows.to_owned(), format!("Part\tLength\tWidth\tQty\n{rows}")] {
        let (_home, mut window) = opened(&shelves());
        window.press(Modifiers::COMMAND, Key::N);
        window.paste(&list);
        window.click("Import");
        assert_eq!((window.job().pieces.len(), window.job().stock.len()), (2, 0), "{list}");
        window.paste("Board\t2800\t2070\nHalf\t1400\t2070\n");
        assert_eq!((window.job().pieces.len(), window.job().stock.len()), (2, 2), "{list}");
    }
    let (_home, mut window) = opened(&shelves());
    window.press(Modifiers::COMMAND, Key::N);
    window.click("Stock 1 name");
    window.paste(rows);
    assert_eq!((window.job().pieces.len(), window.job().stock.len()), (0, 2));
}

#[test]
fn a_list_that_has_no_stock_yet_leaves_the_keyboard_in_the_stock_table() {
    let (_home, mut window) = opened(&Job { stock: Vec::new(), ..shelves() });
    window.click("Pieces 4 name");
    window.paste("Length;Width;Qty\n720;560;4\n");
    window.click("Import");
    window.write("Ply\t900\t600\n");
    assert_eq!(window.cell("Stock 1 length"), "900");
}

#[test]
fn inches_show_as_fractions_or_decimals() {
    let (_home, mut window) = opened(&Job { unit: Unit::Inch, ..shelves() });
    window.click("Pieces 1 length");
    window.write("1' 11 5/8\"\n");
    assert_eq!(window.cell("Pieces 1 length"), "23 5/8");
    window.click("View");
    window.click("Inches as fractions");
    assert_eq!(window.cell("Pieces 1 length"), "23.625");
    window.choose("Unit", "Millimetres");
    assert_eq!(window.cell("Pieces 1 length"), "600.075");
}

#[test]
fn rare_fields_are_there_when_asked_for() {
    let (_home, mut window) = opened(&shelves());
    assert!(window.query_by_label("Stock Defects").is_none());
    window.click("More columns for the stock");
    window.click("Defects");
    window.click("Stock 1 defects");
    window.click("Add a defect");
    type_into(&mut window, "Defect 1: From left", "40 cm");
    window.click("Done");
    window.choose("Machine", "Panel saw");
    window.click("More settings");
    window.choose("Stages", "At most 2");
    type_into(&mut window, "Least offcut", "250");
    let job = window.job();
    assert_eq!(job.stock[0].defects, [Rectangle::new(mm(400), Length::ZERO, mm(50), mm(50))]);
    assert_eq!((job.cuts, job.stages, job.min_offcut), (Cuts::Guillotine, Some(2), Some(mm(250))));
}

#[test]
fn a_long_table_builds_only_the_rows_in_view() {
    let home = Home::new();
    let pieces = (0..20_000).map(|row| piece(100 + row % 900, 50, 1)).collect();
    let mut window = home.start_on(&Job { pieces, ..shelves() });
    window.click("Pieces 1 length");
    window.press(Modifiers::COMMAND, Key::ArrowDown);
    assert_eq!(window.cell("Pieces 20000 length"), "299");
    assert!(window.get_all_by_role(Role::Cell).count() < 200);
}

#[test]
fn a_pasted_column_with_points_between_thousands_is_not_read_as_decimals() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 4 name");
    window.paste("Rail\t563,5\t100\t2\nPlinth\t1.200\t146\t1\n");
    window.click("Import");
    assert_eq!(window.job().pieces[4].length, mm(1200));
}

#[test]
fn an_arrow_steps_from_the_chosen_value_of_a_list_that_the_mouse_opened() {
    let (_home, mut window) = opened(&shelves());
    window.get_by_role_and_label(Role::ComboBox, "Machine").click();
    window.settle();
    window.press(Modifiers::NONE, Key::ArrowDown);
    window.press(Modifiers::NONE, Key::Enter);
    assert_eq!((window.job().cuts, window.job().stages), (Cuts::Guillotine, Some(3)));
    assert_eq!(window.job().kerf, Length::new(3.2, Unit::Millimetre));
}

#[test]
fn a_dialog_closes_the_list_that_was_open() {
    let openers: [fn(&mut Window); 2] =
        [|window| window.paste("Length\tWidth\n720\t560\n"), |window| window.press(Modifiers::NONE, Key::F1)];
    for open_dialog in openers {
        let (_home, mut window) = opened(&shelves());
        window.get_by_role_and_label(Role::ComboBox, "Machine").click();
        window.settle();
        assert!(window.says("Router"));
        open_dialog(&mut window);
        assert!(!window.says("Router"));
    }
}

#[test]
fn a_new_job_starts_on_the_machine_that_was_last_set() {
    let home = Home::new();
    let mut window = home.start_on(&shelves());
    assert!(window.says("no room for the cuts"));
    window.choose("Machine", "Panel saw");
    type_into(&mut window, "Kerf", "4");
    window.click("More settings");
    type_into(&mut window, "Least strip", "20");
    window.press(Modifiers::COMMAND, Key::S);
    drop(window);
    let mut window = home.start(None);
    window.press(Modifiers::COMMAND, Key::N);
    let job = window.job();
    assert_eq!((job.pieces.len(), job.cuts, job.stages, job.kerf), (0, Cuts::Guillotine, Some(3), mm(4)));
    assert_eq!((job.prefer, job.min_strip), (Prefer::Sawing, mm(20)));
    window.choose("Machine", "Router");
    assert_eq!((window.job().prefer, window.job().min_strip), (Prefer::Offcut, Length::ZERO));
}

#[test]
fn the_button_above_a_table_deletes_its_selected_rows() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 2 width");
    window.click("Delete the selected rows");
    assert_eq!(names(&window), ["Top", "Back"]);
}

#[test]
fn new_rows_whose_quantity_may_come_first_get_a_question() {
    let (_home, mut window) = opened(&shelves());
    window.click("Pieces 4 name");
    window.paste("Door\t4\t720\t560\nLid\t2\t700\t300\n");
    assert!(window.says("which is the quantity") && window.job().pieces.len() == 3);
}
